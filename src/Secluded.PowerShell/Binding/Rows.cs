using System.Management.Automation;

namespace Secluded.Binding;

/// <summary>Decides what a result keeps, as its InputObject, of the piped object that asked for it.</summary>
internal static class Rows
{
    /// <summary>The row itself, but never a graph, which would follow the result into every file.</summary>
    public static object? ToKeep(PSObject row, bool mayHoldGraph) =>
        Results.IsResult(row) ? Inputs.Property(row, nameof(SecludedRoute.InputObject))
        : !mayHoldGraph ? row
        : GraphArgumentAttribute.IsGraph(row) ? null
        : GraphArgumentAttribute.IsGraph(Inputs.Property(row, "Graph")) ? WithoutGraph(row)
        : row;

    private static PSObject WithoutGraph(PSObject row)
    {
        var copy = new PSObject();
        foreach (var property in row.Properties.Where(property => !GraphArgumentAttribute.IsGraph(property.Value)))
        {
            copy.Properties.Add(new PSNoteProperty(property.Name, property.Value));
        }

        return copy;
    }
}
