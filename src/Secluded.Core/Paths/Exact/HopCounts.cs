using Secluded.Graphs;
using Secluded.Solving;

namespace Secluded.Paths.Exact;

/// <summary>
/// The fewest hops from the source and to the target, for the nodes that some path within the leg's hop limit
/// passes. Two breadth-first searches take turns and confine each other, so each goes only about half way.
/// </summary>
internal sealed class HopCounts(Marks marks)
{
    private readonly Side fromSource = new(marks), toTarget = new(marks);

    /// <summary>The hops that a search from the source, or else from the target, has left from each node.</summary>
    public Side ToGoal(bool isForward) => isForward ? toTarget : fromSource;

    /// <summary>Counts for the leg at hand, and gives a walk with the fewest hops; null when it has too many.</summary>
    /// <param name="budget">Asked only so that Ctrl+C gets its turn.</param>
    public List<int>? Measure(Budget budget)
    {
        var leg = marks.Leg;
        int most = Math.Min(leg.MaxHops!.Value, leg.Region.Count);
        fromSource.Start(leg.Region.Sees, leg.Source, leg.Target);
        toTarget.Start(leg.Region.SeenBy, leg.Target, leg.Source);
        while (fromSource.Width > 0 || toTarget.Width > 0)
        {
            bool isForward = toTarget.Width == 0 || (fromSource.Width > 0 && fromSource.Width <= toTarget.Width);
            (isForward ? fromSource : toTarget).Deepen(isForward ? toTarget : fromSource, most, budget);
        }

        return toTarget[leg.Source] <= most ? Descend(leg) : null;
    }

    private List<int> Descend(Leg leg)
    {
        var walk = new List<int> { leg.Source };
        double[] costs = leg.Region.FullCosts;
        for (int hops = toTarget[leg.Source] - 1; hops >= 0; hops--)
        {
            int cheapest = -1;
            foreach (int next in leg.Region.Sees[walk[walk.Count - 1]])
            {
                cheapest = toTarget[next] == hops && (cheapest < 0 || costs[next] < costs[cheapest]) ? next : cheapest;
            }

            walk.Add(cheapest);
        }

        return walk;
    }

    internal sealed class Side(Marks marks)
    {
        private const int Unreached = int.MaxValue / 2;

        private readonly List<int> reached = [];

        // The hops plus one; 0 where a node is not reached.
        private int[] levels = [];
        private Adjacency links = null!;
        private int goal, depth, done;

        /// <summary>How many nodes the deepest level has.</summary>
        public int Width => reached.Count - done;

        /// <summary>Past every limit for a node that is not reached.</summary>
        public int this[int node] => levels[node] > 0 ? levels[node] - 1 : Unreached;

        public void Start(Adjacency onward, int start, int end)
        {
            reached.ForEach(node => levels[node] = 0);
            reached.Clear();
            levels = levels.Length < onward.Count ? new int[onward.Count] : levels;
            (links, goal, depth, done) = (onward, end, 0, 0);
            levels[start] = 1;
            reached.Add(start);
        }

        public void Deepen(Side other, int most, Budget budget)
        {
            int beyondOther = other.Width > 0 ? other.depth + 1 : Unreached;
            depth++;
            for (int end = reached.Count; done < end; done++)
            {
                foreach (int next in links[reached[done]])
                {
                    if (levels[next] == 0 && depth + Math.Min(other[next], beyondOther) <= most
                        && (next == goal || marks.IsOpen(next)))
                    {
                        levels[next] = depth + 1;
                        reached.Add(next);
                    }
                }

                if (done % 1024 == 1023)
                {
                    budget.IsSpent();
                }
            }
        }
    }
}
