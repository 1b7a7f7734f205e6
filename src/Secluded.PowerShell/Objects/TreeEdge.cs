using System.Collections.ObjectModel;

namespace Secluded;

/// <summary>A link of a tree, leading away from its root.</summary>
public sealed class TreeEdge
{
    internal TreeEdge(string source, string target) => (Source, Target) = (source, target);

    public string Source { get; }

    public string Target { get; }

    public override string ToString() => $"{Source} -> {Target}";
}

/// <summary>Links that behave as an array, yet read well in a table or a CSV file.</summary>
public sealed class TreeEdgeList : ReadOnlyCollection<TreeEdge>
{
    internal TreeEdgeList(IList<TreeEdge> edges)
        : base(edges)
    {
    }

    public int Length => Count;

    public override string ToString() => string.Join("; ", this);
}
