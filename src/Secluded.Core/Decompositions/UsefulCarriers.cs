using Secluded.Graphs;

namespace Secluded.Decompositions;

/// <summary>Finds the carriers that lie on a way from the root to a terminal and are no dead end.</summary>
internal static class UsefulCarriers
{
    /// <summary>Null when the root does not reach every terminal.</summary>
    public static bool[]? Of(ThinProblem problem, int[] terminals, CancellationToken cancellation)
    {
        bool[] reached = Reach(problem.Carries, [problem.Root], problem.MayCarry);
        if (!Array.TrueForAll(terminals, terminal => reached[terminal]))
        {
            return null;
        }

        cancellation.ThrowIfCancellationRequested();
        var entering = problem.Carries.Transpose(problem.NodeCount);
        bool[] useful = Reach(entering, terminals, reached);
        cancellation.ThrowIfCancellationRequested();
        DropDeadEnds(problem, entering, useful);
        return useful;
    }

    private static bool[] Reach(Adjacency arcs, int[] starts, bool[] allowed)
    {
        var reached = new bool[allowed.Length];
        var pending = new Stack<int>(starts.Where(start => reached[start] = allowed[start]));
        while (pending.Count > 0)
        {
            foreach (int next in arcs[pending.Pop()])
            {
                if (allowed[next] && !reached[next])
                {
                    reached[next] = true;
                    pending.Push(next);
                }
            }
        }

        return reached;
    }

    private static void DropDeadEnds(ThinProblem problem, Adjacency entering, bool[] useful)
    {
        // A node with one neighbour left finds it in the exclusive or of its neighbours.
        var degrees = new int[useful.Length];
        var neighbors = new int[useful.Length];
        var countedFor = new int[useful.Length];
        void Count(int node, IntSlice others)
        {
            foreach (int other in others)
            {
                if (useful[other] && other != node && countedFor[other] != node + 1)
                {
                    countedFor[other] = node + 1;
                    degrees[node]++;
                    neighbors[node] ^= other;
                }
            }
        }

        for (int node = 0; node < useful.Length; node++)
        {
            Count(node, problem.Carries[node]);
            Count(node, entering[node]);
        }

        for (int start = 0; start < useful.Length; start++)
        {
            int node = start;
            while (useful[node] && degrees[node] == 1 && !problem.IsTerminal[node] && node != problem.Root)
            {
                useful[node] = false;
                neighbors[neighbors[node]] ^= node;
                node = neighbors[node];
                degrees[node]--;
            }
        }
    }
}
