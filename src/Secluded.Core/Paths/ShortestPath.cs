using Secluded.Exposure;
using Secluded.Solving;

namespace Secluded.Paths;

/// <summary>
/// A path with the fewest hops, as routing would pick: the baseline. Breadth-first search, O(m). It
/// promises nothing about exposure, and honours every rule.
/// </summary>
internal static class ShortestPath
{
    public static Solution? Solve(Problem problem, Budget budget) =>
        Find(problem, budget)?.WithBound(Costs.Of(problem.Graph, problem.Terminals));

    /// <summary>The path with no bound. It outlasts the time limit, since it is what others fall back on.</summary>
    public static Solution? Find(Problem problem, Budget budget)
    {
        var (graph, rules, target) = (problem.Graph, problem.Rules, problem.Target);
        if (!rules.MayCarry(problem.Root) || !rules.MayCarry(target))
        {
            return null;
        }

        // One more than the node before, so that 0 means not reached.
        var after = new int[graph.NodeCount];
        var queue = new List<int> { problem.Root };
        after[problem.Root] = problem.Root + 1;
        for (int position = 0; position < queue.Count && after[target] == 0; position++)
        {
            if (position % 1024 == 0)
            {
                budget.IsSpent();
            }

            foreach (int next in graph.Out[queue[position]])
            {
                if (after[next] == 0 && (next == target || rules.MayForward(next)))
                {
                    after[next] = queue[position] + 1;
                    queue.Add(next);
                }
            }
        }

        if (after[target] == 0)
        {
            return null;
        }

        var nodes = new List<int> { target };
        for (int node = target; node != problem.Root; nodes.Add(node))
        {
            node = after[node] - 1;
        }

        nodes.Reverse();
        return nodes.Count - 1 > problem.MaxHops ? null : Solution.OfPath(graph, [.. nodes]);
    }
}
