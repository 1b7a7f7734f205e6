namespace Secluded.Solving;

/// <summary>Turns a set of nodes into a tree that obeys a problem's rules and has only terminals as leaves.</summary>
internal static class SpanningTree
{
    /// <summary>The tree's nodes, root first, and each one's parent; null when there is no such tree.</summary>
    public static (int[] Nodes, int[] Parents)? Of(Problem problem, IEnumerable<int> nodes)
    {
        var graph = problem.Graph;
        var terminals = new HashSet<int>(problem.Terminals);
        var unreached = new HashSet<int>(nodes.Concat(terminals).Where(problem.Rules.MayCarry));
        if (!unreached.Remove(problem.Root))
        {
            return null;
        }

        // An undirected root that does not forward is a leaf: the rest hangs from one of its neighbours.
        bool rootIsLeaf = !graph.IsDirected && !graph.IsTransit(problem.Root) && terminals.Count > 2;
        if (!rootIsLeaf)
        {
            return Grow(problem, terminals, unreached, [problem.Root], [-1]);
        }

        foreach (int neighbor in graph.Out[problem.Root])
        {
            if (graph.IsTransit(neighbor) && unreached.Remove(neighbor)
                && Grow(problem, terminals, unreached, [problem.Root, neighbor], [-1, 0]) is { } tree)
            {
                return tree;
            }

            unreached.UnionWith(problem.Terminals.Skip(1).Where(leaf => MayOnlyEnd(problem, leaf)));
        }

        return null;
    }

    private static bool MayOnlyEnd(Problem problem, int node) =>
        problem.Rules.MayCarry(node) && !problem.Graph.IsTransit(node);

    /// <summary>Searches breadth first from the last node of <paramref name="order"/>.</summary>
    private static (int[], int[])? Grow(
        Problem problem, HashSet<int> terminals, HashSet<int> unreached, List<int> order, List<int> parentPositions)
    {
        for (int position = order.Count - 1; position < order.Count; position++)
        {
            if (position > 0 && !problem.Graph.IsTransit(order[position]))
            {
                continue;
            }

            foreach (int neighbor in problem.Graph.Out[order[position]])
            {
                if (unreached.Remove(neighbor))
                {
                    order.Add(neighbor);
                    parentPositions.Add(position);
                }
            }
        }

        return order.Count(terminals.Contains) == terminals.Count ? Trim(terminals, order, parentPositions) : null;
    }

    private static (int[], int[]) Trim(HashSet<int> terminals, List<int> order, List<int> parentPositions)
    {
        var needed = new bool[order.Count];
        needed[0] = true;
        for (int position = order.Count - 1; position > 0; position--)
        {
            needed[position] |= terminals.Contains(order[position]);
            needed[parentPositions[position]] |= needed[position];
        }

        int[] kept = [.. Enumerable.Range(0, order.Count).Where(position => needed[position])];
        return (
            Array.ConvertAll(kept, position => order[position]),
            Array.ConvertAll(kept, position => position == 0 ? -1 : order[parentPositions[position]]));
    }
}
