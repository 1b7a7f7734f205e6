using System.Management.Automation;
using Secluded.Measures;

namespace Secluded.Commands;

/// <summary>Measures a graph, and says which guarantees and exact algorithms apply to it.</summary>
[Cmdlet(VerbsDiagnostic.Measure, "SecludedGraph")]
[OutputType(typeof(GraphMeasurement))]
public sealed class MeasureSecludedGraphCommand : GraphCmdlet
{
    private protected override void Process() =>
        WriteObject(new GraphMeasurement(Graph.Core, new GraphMeasures(Graph.Core, Cancellation)));
}
