using Secluded.Graphs;

namespace Secluded.Decompositions;

/// <summary>
/// What the dynamic program solves: the cheapest set of carriers, terminals included, in which the root reaches every
/// terminal. Lists may be in any order, and may hold repeats and nodes that may not carry.
/// </summary>
internal sealed record ThinProblem
{
    /// <summary>
    /// The arcs that may carry, from tail to head. A link is two arcs. The program is far faster when every arc has
    /// its reverse, those at the root aside.
    /// </summary>
    public required Adjacency Carries { get; init; }

    /// <summary>What a node exposes when it is in the tree, besides itself.</summary>
    public required Adjacency Exposes { get; init; }

    /// <summary>Paid once for each exposed node.</summary>
    public required double[] Weights { get; init; }

    /// <summary>Paid for each node of the tree.</summary>
    public required double[] OwnCosts { get; init; }

    public required bool[] MayCarry { get; init; }

    /// <summary>The root is a terminal whether or not it is marked.</summary>
    public required bool[] IsTerminal { get; init; }

    public required int Root { get; init; }

    public int NodeCount => Weights.Length;
}
