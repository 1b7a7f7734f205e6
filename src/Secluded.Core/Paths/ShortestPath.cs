using Secluded.Exposure;
using Secluded.Solving;

namespace Secluded.Paths;

/// <summary>
/// A path with the fewest hops, as routing would pick: the baseline. Breadth-first search, O(m). It
/// promises nothing about exposure, and honours every rule.
/// </summary>
internal static class ShortestPath
{
    public static Solution? Solve(Problem problem, Budget budget)
    {
        if (Find(problem, budget) is not { } path)
        {
            return null;
        }

        // Every path has a node at each distance from the source, and all but four of those are beside neither end.
        var graph = problem.Graph;
        int between = graph.IsWeighted || graph.IsDirected ? 0 : Math.Max(0, path.Nodes.Length - 4);
        return path.WithBound(Costs.Of(graph, problem.Terminals) + between);
    }

    /// <summary>The path with no bound. It ignores the time limit, since it is what others fall back on.</summary>
    public static Solution? Find(Problem problem, Budget budget)
    {
        var (graph, rules, source, target) = (problem.Graph, problem.Rules, problem.Root, problem.Target);
        var reach = new Reach(graph.Out, source, budget.Cancellable(rules.MayForward), until: target);
        int hops = reach.HopsTo(target);
        if (hops < 0 || hops > problem.MaxHops || !rules.MayCarry(source) || !rules.MayCarry(target))
        {
            return null;
        }

        var nodes = new int[hops + 1];
        (nodes[0], nodes[hops]) = (source, target);
        for (int hop = hops - 1; hop > 0; hop--)
        {
            foreach (int before in graph.In[nodes[hop + 1]])
            {
                if (reach.HopsTo(before) == hop && rules.MayForward(before))
                {
                    nodes[hop] = before;
                    break;
                }
            }
        }

        return Solution.OfPath(graph, nodes);
    }
}
