using Secluded.Graphs;
using Secluded.Solving;

namespace Secluded.Decompositions;

/// <summary>
/// Computes a tree decomposition by greedy elimination: least degree, least fill, then least fill with seeded noise.
/// It keeps the one whose bags hold the fewest states. Its work is capped at a multiple of the graph's size, and
/// what it has not eliminated by then becomes one bag. The result is the same on every run that has time to finish.
/// </summary>
internal sealed class Decomposer
{
    // Pair look-ups. Twenty million take about a quarter of a second.
    private const long BaseWork = 20_000_000;
    private const long WorkPerLink = 20, WorkPerNode = 50;
    private const int DefaultRestarts = 30;

    // Large enough that the widest bags outweigh all the others.
    private const double DefaultStates = 8;

    private readonly EliminationGraph graph;
    private readonly EliminationBags bags;
    private readonly int[] kernel;
    private readonly Adjacency kernelLinks;
    private readonly double[] logStates;
    private readonly int maxWidth;
    private readonly Budget budget;
    private long workLimit;
    private long work;
    private int tries;
    private List<int>? bestOrder;
    private double bestLogStates = double.PositiveInfinity;

    /// <param name="arcs">Direction and repeats are ignored.</param>
    /// <param name="statesOf">The factor by which a node multiplies the states of a bag.</param>
    public Decomposer(Adjacency arcs, Func<int, double> statesOf, int maxWidth, Budget budget)
    {
        (this.maxWidth, this.budget) = (maxWidth, budget);
        workLimit = BaseWork + (WorkPerLink * arcs.Items.Length);
        graph = new EliminationGraph(arcs, tracksFill: false, budget);
        bags = new EliminationBags(graph);

        // Taking nodes of degree two or less first never costs width, so all tries share that start.
        Eliminate(graph, node => graph.Degree(node), () =>
        {
            bags.Record();
            return true;
        }, maxDegree: Math.Min(2, maxWidth));
        kernel = graph.Rest();
        kernelLinks = graph.LinksAmong(kernel);
        logStates = Array.ConvertAll(kernel, node => Math.Log(statesOf(node)));
    }

    /// <summary>The states in the best try's bags, leaving out those of three nodes or fewer.</summary>
    public double States => Math.Exp(bestLogStates);

    /// <summary>The nodes that each try has to eliminate.</summary>
    public int KernelSize => kernel.Length;

    /// <summary>A decomposition of the whole graph, however wide. Kept with the graph.</summary>
    public static TreeDecomposition Of(Graph graph, CancellationToken cancellation = default) => graph.Derived(_ =>
    {
        // A large, wide graph would use up all the work, only to end with its core in one bag all the same.
        var budget = new Budget(0, cancellation);
        bool isHopeless = WidthSample.IsTooWide(graph.Out, budget);
        var decomposer = new Decomposer(graph.Out, _ => DefaultStates, int.MaxValue, budget);
        decomposer.workLimit /= isHopeless ? 10 : 1;
        decomposer.Try(2 + DefaultRestarts);
        return decomposer.Finish()!;
    });

    /// <summary>Makes up to so many further tries.</summary>
    public void Try(int count)
    {
        for (; count > 0 && (tries == 0 || (kernel.Length > 0 && work < workLimit && !budget.IsSpent())); count--)
        {
            TryOnce();
            tries++;
        }
    }

    /// <summary>The best decomposition found; null when none is within the width. Call it once.</summary>
    public TreeDecomposition? Finish()
    {
        if (bestOrder is null)
        {
            return null;
        }

        foreach (int position in bestOrder)
        {
            budget.Cancellation.ThrowIfCancellationRequested();
            graph.Eliminate(kernel[position]);
            bags.Record();
        }

        return bags.ToDecomposition();
    }

    private static double LogOfSum(double a, double b) => Math.Max(a, b) + Math.Log(1 + Math.Exp(-Math.Abs(a - b)));

    private void TryOnce()
    {
        var trial = new EliminationGraph(kernelLinks, tracksFill: tries > 0, budget);
        double total = 0;
        Eliminate(trial, Priority(trial), () =>
        {
            double bag = logStates[trial.Order[trial.Order.Count - 1]];
            foreach (int neighbor in trial.LastNeighbors)
            {
                bag += logStates[neighbor];
            }

            total = LogOfSum(total, bag);
            return total < bestLogStates && trial.Work < workLimit;
        }, maxWidth);

        work += trial.Work + kernelLinks.Items.Length + (WorkPerNode * kernel.Length);
        int[] rest = trial.Rest();
        total = rest.Length == 0 ? total : LogOfSum(total, rest.Sum(node => logStates[node]));
        if (total < bestLogStates && rest.Length - 1 <= maxWidth)
        {
            (bestOrder, bestLogStates) = (trial.Order, total);
        }
    }

    private Func<int, double> Priority(EliminationGraph trial)
    {
        if (tries == 0)
        {
            return node => trial.Degree(node);
        }

        // Noise on the fill itself, not only on ties, reaches orders that plain least fill never would.
        var random = new Random(tries);
        double strength = tries == 1 ? 0 : 0.1 + random.NextDouble();
        double degreeShare = tries == 1 ? 0.01 : random.NextDouble() - 0.5;
        double[] noise = Array.ConvertAll(logStates, _ => 1 + (strength * random.NextDouble()));
        return node => trial.Fill(node) == 0
            ? -1e9
            : (trial.Fill(node) + (degreeShare * trial.Degree(node))) * noise[node];
    }

    /// <summary>Keeps eliminating the node of least priority while <paramref name="goesOn"/> says so.</summary>
    private void Eliminate(EliminationGraph from, Func<int, double> priorityOf, Func<bool> goesOn, int maxDegree)
    {
        var heap = new MinHeap();
        var queuedAt = new double[from.NodeCount];
        void Queue(int node)
        {
            double priority = from.Degree(node) <= maxDegree ? priorityOf(node) : double.NaN;
            if (priority != queuedAt[node] && !double.IsNaN(priority))
            {
                heap.Push(node, priority);
            }

            queuedAt[node] = priority;
        }

        for (int node = 0; node < from.NodeCount; node++)
        {
            queuedAt[node] = double.NaN;
            Queue(node);
        }

        while (heap.Count > 0)
        {
            int node = heap.Pop(out double priority);
            if (from.IsGone(node) || priority != queuedAt[node])
            {
                continue;
            }

            from.Eliminate(node);
            if (!goesOn() || ((from.Order.Count % 64 == 0 || from.LastNeighbors.Count > 64) && budget.IsSpent()))
            {
                return;
            }

            foreach (int changed in from.Changed)
            {
                if (!from.IsGone(changed))
                {
                    Queue(changed);
                }
            }
        }
    }
}
