using Secluded.Graphs;

namespace Secluded;

/// <summary>A network. It never changes, so runspaces share it freely.</summary>
public sealed class SecludedGraph
{
    internal SecludedGraph(Graph core) => Core = core;

    public string Name => Core.Data.Name;

    public int NodeCount => Core.NodeCount;

    public int EdgeCount => Core.EdgeCount;

    public bool IsDirected => Core.IsDirected;

    public bool IsWeighted => Core.IsWeighted;

    public NameList Terminals => NameList.Of(Core, Core.Data.Terminals);

    internal Graph Core { get; }

    public override string ToString() => Name;
}
