using System.Management.Automation;
using Secluded.Binding;

namespace Secluded.Commands;

/// <summary>Lists the nodes of a graph, with their attributes.</summary>
[Cmdlet(VerbsCommon.Get, "SecludedNode")]
[OutputType(RowShape.Node)]
public sealed class GetSecludedNodeCommand : GraphCmdlet
{
    [Parameter(Position = 0)]
    [NodeName]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(NodeCompleter))]
    public string[]? Name { get; set; }

    private protected override void Process()
    {
        var graph = Graph.Core;
        var toObject = RowShape.NodesOf(graph);
        var nodes = Name is null
            ? Enumerable.Range(0, graph.NodeCount)
            : NodeNames.MatchEach(graph, Name, WriteError, Cancellation);
        foreach (int node in nodes)
        {
            WriteObject(toObject(node));
        }
    }
}
