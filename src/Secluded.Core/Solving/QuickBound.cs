using Secluded.Exposure;
using Secluded.Trees.Exact;

namespace Secluded.Solving;

/// <summary>Lower bounds for the algorithms that prove none themselves.</summary>
internal static class QuickBound
{
    // A dual ascent takes about a microsecond for each link of the graph. Paths come in large batches, and their
    // searches touch little, so they can spare less.
    private const int MostLinksForPaths = 20_000;
    private const int MostLinksForTrees = 250_000;

    /// <summary>Adds the best of what the terminals expose, the guarantee and, if it is cheap, a dual ascent.</summary>
    public static Solution AddTo(Solution solution, Problem problem, Budget budget)
    {
        solution = Raise(solution, problem, Costs.Of(problem.Graph, problem.Terminals));
        solution = Raise(solution, problem, solution.Cost / solution.Guarantee ?? 0);
        bool isCheap = problem.Graph.EdgeCount <= (problem.IsPath ? MostLinksForPaths : MostLinksForTrees);
        return solution.IsOptimal || !isCheap || budget.IsSpent()
            ? solution
            : Raise(solution, problem, TreeBound.Quick(problem, budget));
    }

    /// <summary>Without weights every cost is whole, so a bound rounds up.</summary>
    public static Solution Raise(Solution solution, Problem problem, double bound) =>
        solution.WithBound(problem.Graph.IsWeighted ? bound : Math.Ceiling(bound * (1 - Costs.Tolerance)));
}
