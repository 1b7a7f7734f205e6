using Secluded.Graphs;

namespace Secluded.Paths.Exact;

/// <summary>What the directions of a region's links rule out, whatever the query.</summary>
internal sealed class Arcs(Adjacency sees, Adjacency seenBy)
{
    /// <summary>Whether each node has a link back to all that expose it.</summary>
    public bool[] TwoWay { get; } = FindTwoWay(sees, seenBy);

    /// <summary>
    /// Numbers that never fall along a link: the most hops that lead to each node, or the largest number where a
    /// cycle does.
    /// </summary>
    public int[] Tiers { get; } = FindTiers(sees, seenBy);

    private static bool[] FindTwoWay(Adjacency sees, Adjacency seenBy)
    {
        var twoWay = new bool[sees.Count];
        var lastSeenBy = new int[sees.Count];
        for (int node = 0; node < twoWay.Length; node++)
        {
            foreach (int watcher in sees[node])
            {
                lastSeenBy[watcher] = node + 1;
            }

            twoWay[node] = true;
            foreach (int exposer in seenBy[node])
            {
                twoWay[node] &= lastSeenBy[exposer] == node + 1;
            }
        }

        return twoWay;
    }

    private static int[] FindTiers(Adjacency sees, Adjacency seenBy)
    {
        int[] tiers = new int[sees.Count], exposersDone = new int[sees.Count];
        var ready = new Queue<int>();
        for (int node = 0; node < tiers.Length; node++)
        {
            // Every node is among its own exposers.
            tiers[node] = seenBy.Degree(node) == 1 ? 0 : int.MaxValue;
            if (tiers[node] == 0)
            {
                ready.Enqueue(node);
            }
        }

        while (ready.Count > 0)
        {
            int node = ready.Dequeue();
            foreach (int next in sees[node])
            {
                if (next != node && ++exposersDone[next] == seenBy.Degree(next) - 1)
                {
                    tiers[next] = tiers[node] + 1;
                    ready.Enqueue(next);
                }
            }
        }

        return tiers;
    }
}
