using System.Globalization;
using Secluded.Graphs;

namespace Secluded.Naming;

/// <summary>Names, lists and numbers as they stand in a message.</summary>
internal static class Wording
{
    public static string Name(Graph graph, int node) => $"'{graph.NameOf(node)}'";

    public static string Names(Graph graph, IReadOnlyList<int> nodes, int most = 5, string conjunction = "and") =>
        List(nodes, node => Name(graph, node), most, conjunction);

    /// <summary>"a, b and c", or "a, b and 7 more".</summary>
    public static string List<T>(IReadOnlyList<T> items, Func<T, string> say, int most = 5, string conjunction = "and")
    {
        var parts = items.Take(most).Select(say).ToList();
        if (items.Count > most)
        {
            parts.Add($"{items.Count - most} more");
        }

        return parts.Count < 2
            ? string.Concat(parts)
            : $"{string.Join(", ", parts.Take(parts.Count - 1))} {conjunction} {parts[parts.Count - 1]}";
    }

    /// <summary>Short of the last digits, where sums of decimals leave their rounding.</summary>
    public static string Number(double value) => value.ToString("G12", CultureInfo.InvariantCulture);
}
