using System.Management.Automation;
using Secluded.Binding;

namespace Secluded.Commands;

/// <summary>A cmdlet that works on a graph, named or piped.</summary>
public abstract class GraphCmdlet : SecludedCmdlet
{
    private protected GraphCmdlet()
    {
    }

    [Parameter(Mandatory = true, ValueFromPipeline = true)]
    [GraphArgument]
    public SecludedGraph Graph { get; set; } = null!;
}
