using Secluded.Solving;

namespace Secluded.Trees.Approximations;

/// <summary>Finds a tree with its guarantee, given a spanning tree to fall back on at a limit.</summary>
internal delegate Solution FindTree(Problem problem, Solution spanning, Budget budget);

/// <summary>What the approximations for trees share.</summary>
internal static class TreeApproximation
{
    public static Solution? Solve(Problem problem, Budget budget, FindTree find) =>
        TrimmedSpanningTree.Find(problem, budget) is { } spanning
            ? QuickBound.AddTo(find(problem, spanning, budget), problem, budget)
            : null;

    /// <summary>
    /// The node from which a tree grows. That is its root, but an undirected root that does not forward is a leaf,
    /// and then it is the neighbour that leads on to the other terminals.
    /// </summary>
    public static int Stem(Problem problem, Solution spanning) =>
        RootIsLeaf(problem) && spanning.Nodes.Length > 2 ? spanning.Nodes[1] : problem.Root;

    public static bool RootIsLeaf(Problem problem) =>
        !problem.Graph.IsDirected && !problem.Graph.IsTransit(problem.Root);

    /// <summary>The cheaper of two trees, which keeps what either promises.</summary>
    public static Solution Cheaper(Solution first, Solution second) => (second.Cost < first.Cost ? second : first) with
    {
        Guarantee = new[] { first.Guarantee, second.Guarantee }.Min(),
        StoppedBy = first.StoppedBy == Limit.None ? second.StoppedBy : first.StoppedBy,
    };
}
