using Secluded.Decompositions.Tables;
using Secluded.Graphs;
using Secluded.Solving;

namespace Secluded.Decompositions;

/// <summary>No graph is thinner than a part of it, and the part around its largest hub is quick to decompose.</summary>
internal static class WidthSample
{
    private const int NodesPerMember = 25, LeastSize = 2000;

    /// <summary>Whether the sample is wider than any table. False for a graph too small to need one.</summary>
    public static bool IsTooWide(Adjacency links, Budget budget)
    {
        int size = links.Count / NodesPerMember;
        if (size < LeastSize)
        {
            return false;
        }

        int hub = Enumerable.Range(0, links.Count).Aggregate((a, b) => links.Degree(b) > links.Degree(a) ? b : a);
        var numbers = new Dictionary<int, int> { [hub] = 0 };
        List<int> members = [hub], starts = [0], items = [];
        for (int next = 0; next < members.Count; next++)
        {
            foreach (int neighbor in links[members[next]])
            {
                if (numbers.TryGetValue(neighbor, out int number))
                {
                    items.Add(number);
                }
                else if (members.Count < size)
                {
                    items.Add(numbers[neighbor] = members.Count);
                    members.Add(neighbor);
                }
            }

            starts.Add(items.Count);
        }

        var decomposer = new Decomposer(new Adjacency([.. starts], [.. items]), _ => 2, Scope.MaxSize - 1, budget);
        decomposer.Try(2);
        return double.IsInfinity(decomposer.States);
    }
}
