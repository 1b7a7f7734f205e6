using Secluded.Graphs;

namespace Secluded.Decompositions;

/// <summary>
/// A thin problem without what would only widen its decomposition. What terminals expose is paid, terminals that are
/// linked both ways are one node, and a weight with a single exposer is that exposer's own cost. A decomposition of
/// the original, with its nodes mapped by <see cref="Images"/>, is one of the kernel.
/// </summary>
internal sealed class ThinKernel
{
    private readonly ThinProblem original;
    private readonly bool[] carriers;
    private readonly int[] terminals;
    private readonly double[] weights;
    private readonly double[] ownCosts;
    private readonly CancellationToken cancellation;

    private ThinKernel(ThinProblem original, bool[] carriers, int[] terminals, CancellationToken cancellation)
    {
        (this.original, this.carriers, this.terminals) = (original, carriers, terminals);
        this.cancellation = cancellation;
        weights = (double[])original.Weights.Clone();
        ownCosts = (double[])original.OwnCosts.Clone();
        Paid = PayForTerminals();
        MovePrivateWeights();
        Images = Number(out int[] sources);
        Problem = new ThinProblem
        {
            Carries = Map(original.Carries, sources.Length, head => carriers[head] && Images[head] != 0),
            Exposes = Map(original.Exposes, sources.Length, head => weights[head] > 0),
            Weights = Array.ConvertAll(sources, node => weights[node]),
            OwnCosts = Array.ConvertAll(sources, node => ownCosts[node]),
            MayCarry = Array.ConvertAll(sources, node => carriers[node]),
            IsTerminal = Array.ConvertAll(sources, IsTerminal),
            Root = 0,
        };
        IsDirected = DirectionMatters();
    }

    /// <summary>Its lists are ascending, and no arc enters its root.</summary>
    public ThinProblem Problem { get; }

    /// <summary>What every tree costs on top of its cost in the kernel.</summary>
    public double Paid { get; }

    /// <summary>The kernel's node for each original one; -1 where there is none.</summary>
    public int[] Images { get; }

    /// <summary>False when any connected set of carriers will do.</summary>
    public bool IsDirected { get; }

    /// <summary>Null when there is no tree.</summary>
    public static ThinKernel? Of(ThinProblem problem, CancellationToken cancellation)
    {
        var others = Enumerable.Range(0, problem.NodeCount).Where(node => node != problem.Root);
        int[] terminals = [problem.Root, .. others.Where(node => problem.IsTerminal[node])];
        bool[]? carriers = UsefulCarriers.Of(problem, terminals, cancellation);
        return carriers is null ? null : new ThinKernel(problem, carriers, terminals, cancellation);
    }

    private bool IsTerminal(int node) => original.IsTerminal[node] || node == original.Root;

    private double PayForTerminals()
    {
        double paid = 0;
        foreach (int terminal in terminals)
        {
            paid += ownCosts[terminal] + weights[terminal];
            ownCosts[terminal] = weights[terminal] = 0;
            foreach (int exposed in original.Exposes[terminal])
            {
                paid += weights[exposed];
                weights[exposed] = 0;
            }
        }

        return paid;
    }

    private void MovePrivateWeights()
    {
        const int Nobody = -1, Several = -2;
        int[] exposers = [.. Enumerable.Range(0, weights.Length).Select(node => carriers[node] ? node : Nobody)];
        for (int node = 0; node < weights.Length; node++)
        {
            foreach (int exposed in carriers[node] ? original.Exposes[node] : default)
            {
                exposers[exposed] = exposers[exposed] == Nobody || exposers[exposed] == node ? node : Several;
            }
        }

        for (int node = 0; node < weights.Length; node++)
        {
            if (exposers[node] >= 0)
            {
                ownCosts[exposers[node]] += weights[node];
            }

            weights[node] = exposers[node] == Several ? weights[node] : 0;
        }
    }

    /// <param name="sources">An original node for each of the kernel's.</param>
    private int[] Number(out int[] sources)
    {
        int[] images = [.. Enumerable.Repeat(-1, weights.Length)];
        var firsts = new List<int>();
        var entering = original.Carries.Transpose(weights.Length);
        var pending = new Stack<int>();
        foreach (int node in terminals.Concat(Enumerable.Range(0, weights.Length)))
        {
            if (images[node] >= 0 || (!carriers[node] && weights[node] == 0))
            {
                continue;
            }

            cancellation.ThrowIfCancellationRequested();
            images[node] = firsts.Count;
            firsts.Add(node);
            for (pending.Push(node); pending.Count > 0;)
            {
                int member = pending.Pop();
                foreach (int next in IsTerminal(member) ? original.Carries[member] : default)
                {
                    if (IsTerminal(next) && images[next] < 0 && entering[member].Contains(next))
                    {
                        images[next] = images[node];
                        pending.Push(next);
                    }
                }
            }
        }

        sources = [.. firsts];
        return images;
    }

    private Adjacency Map(Adjacency arcs, int count, Func<int, bool> keepsHead)
    {
        List<int> tails = [], heads = [];
        for (int node = 0; node < arcs.Count; node++)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (int head in carriers[node] ? arcs[node] : default)
            {
                if (Images[head] != Images[node] && keepsHead(head))
                {
                    tails.Add(Images[node]);
                    heads.Add(Images[head]);
                }
            }
        }

        return Adjacency.FromPairs(count, [.. heads], [.. tails]).Transpose(count);
    }

    /// <summary>No way to a terminal goes backwards over an arc from the root, or to the only target.</summary>
    private bool DirectionMatters()
    {
        bool hasOneTarget = Problem.IsTerminal.Count(isTerminal => isTerminal) == 2;
        for (int tail = 1; tail < Problem.NodeCount; tail++)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (int head in Problem.Carries[tail])
            {
                if (!(hasOneTarget && Problem.IsTerminal[head]) && !Problem.Carries[head].Contains(tail))
                {
                    return true;
                }
            }
        }

        return false;
    }
}
