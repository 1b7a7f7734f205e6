namespace Secluded.Paths.Exact;

/// <summary>
/// A partial path from one end of a leg. Of all that it has exposed it remembers the <em>live</em> nodes, which the
/// rest of a best path might expose again. Its cost is never too low, and is exact where it begins a best path.
/// </summary>
internal struct Label
{
    public double Cost, LiveWeight;

    public int Node, Hops;

    /// <summary>The label that is one hop shorter; -1 at the start.</summary>
    public int Parent;

    /// <summary>The page that holds its live nodes, the newest first, among those of other labels.</summary>
    public Live[] Lives;

    public int LiveStart, LiveCount;

    /// <summary>The next label at the same node; -1 after the last.</summary>
    public int NextRival;

    public readonly int LiveEnd => LiveStart + LiveCount;
}

/// <summary>A node that a label has exposed, and that the rest of a best path might expose again.</summary>
internal struct Live(int node, int hop)
{
    /// <summary>The node, and the hop of the label that exposed it first.</summary>
    public readonly int Node = node, Hop = hop;

    /// <summary>The label's cost at that hop, plus the most that a short cut through the node could add.</summary>
    public double ShortCut = double.PositiveInfinity;
}
