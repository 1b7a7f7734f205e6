using Secluded.Formats.Tables;
using Secluded.Graphs;

namespace Secluded.Formats;

/// <summary>Warns of cells that are read as nodes, as names stay text, but that may well mean something else.</summary>
internal static class Placeholders
{
    private const string Words =
        "none|null|nan|tbd|tba|tbc|unknown|unused|spare|empty|reserved|not connected|not used|n/c|?|??|???|total";

    /// <summary>One node for every "spare" port joins devices that have no link.</summary>
    public static void Warn(Graph graph, GraphBuilder read, Import import)
    {
        List<string> found = [];
        foreach (string word in Words.Split('|'))
        {
            if (read.Keys.Find(word) is >= 0 and int node && graph.Out.Degree(node) + graph.In.Degree(node) > 0)
            {
                found.Add(graph.NameOf(node));
            }
        }

        if (found.Count > 0)
        {
            import.Warn($"{Wording.Count(found.Count, "name looks|names look")} like no device, but routes may lead "
                + $"through each as a node: {Wording.List(found)}. Blank those cells, or remove the nodes with "
                + "Edit-SecludedGraph -RemoveNode.");
        }
    }

    /// <summary>With "sw1:Gi0/1" for an end, each port is a node and no route crosses a device.</summary>
    public static void WarnOfPorts(LinkLayout layout, Import import)
    {
        var (table, last) = (layout.Table, layout.Table.Sample.Count - 1);
        if (last > layout.HeaderRow && EndsInPort(table.Cell(last, layout.Source))
            && EndsInPort(table.Cell(last, layout.Target)))
        {
            import.Warn($"The ends in {table.Origin.Description} seem to name ports, as "
                + $"{Wording.Quote(table.Cell(last, layout.Source))} does, and each is a node of its own. "
                + "Put devices and ports in separate columns.");
        }
    }

    private static bool EndsInPort(string name) =>
        name.IndexOfAny([':', ' ']) is > 0 and int split && Headerless.IsPort(name.Substring(split + 1).Trim());
}
