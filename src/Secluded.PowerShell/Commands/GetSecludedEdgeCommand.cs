using System.Management.Automation;
using Secluded.Binding;

namespace Secluded.Commands;

/// <summary>Lists the links of a graph, with their attributes.</summary>
[Cmdlet(VerbsCommon.Get, "SecludedEdge")]
[OutputType(RowShape.Edge)]
public sealed class GetSecludedEdgeCommand : GraphCmdlet
{
    [Parameter(Position = 0)]
    [NodeName]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(NodeCompleter))]
    public string[]? Name { get; set; }

    private protected override void Process()
    {
        var data = Graph.Core.Data;
        var ends =
            Name is null ? null : new HashSet<int>(NodeNames.MatchEach(Graph.Core, Name, WriteError, Cancellation));
        var shape = new RowShape(RowShape.Edge, ["Source", "Target"], data.EdgeAttributes);
        for (int link = 0; link < data.Sources.Length; link++)
        {
            var (source, target) = (data.Sources[link], data.Targets[link]);
            if (ends is null || ends.Contains(source) || ends.Contains(target))
            {
                WriteObject(shape.Make(link, data.Names[source], data.Names[target]));
            }
        }
    }
}
