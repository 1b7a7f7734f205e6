using Secluded.Graphs;

namespace Secluded.Decompositions;

/// <summary>How a node bears on a later one.</summary>
[Flags]
internal enum Ties : byte
{
    Carries = 1,
    IsCarriedBy = 2,
    Linked = Carries | IsCarriedBy,
    Exposes = 4,
    IsExposedBy = 8,
}

/// <summary>A kernel whose nodes are numbered in the order of their elimination, the root last.</summary>
internal sealed class OrderedKernel
{
    /// <param name="order">The kernel's node for each number.</param>
    public OrderedKernel(ThinKernel kernel, int[] order, CancellationToken cancellation)
    {
        var problem = kernel.Problem;
        Order = order;
        IsDirected = kernel.IsDirected;
        Weights = Array.ConvertAll(order, node => problem.Weights[node]);
        OwnCosts = Array.ConvertAll(order, node => problem.OwnCosts[node]);
        IsTerminal = Array.ConvertAll(order, node => problem.IsTerminal[node]);
        IsOptional = Array.ConvertAll(order, node => problem.MayCarry[node] && !problem.IsTerminal[node]);
        (Later, LaterTies) = Tie(problem, order, cancellation);
    }

    public int[] Order { get; }

    public bool IsDirected { get; }

    public double[] Weights { get; }

    public double[] OwnCosts { get; }

    public bool[] IsTerminal { get; }

    /// <summary>Whether a node may be in the tree, but need not be.</summary>
    public bool[] IsOptional { get; }

    /// <summary>The later nodes that each node is tied to, ascending.</summary>
    public Adjacency Later { get; }

    /// <summary>The ties for each of the items of <see cref="Later"/>.</summary>
    public Ties[] LaterTies { get; }

    public int NodeCount => Order.Length;

    private static (Adjacency, Ties[]) Tie(ThinProblem problem, int[] order, CancellationToken cancellation)
    {
        var numbers = new int[order.Length];
        for (int number = 0; number < order.Length; number++)
        {
            numbers[order[number]] = number;
        }

        var starts = new int[order.Length + 1];
        var later = new List<int>();
        var ties = new List<Ties>();
        var found = new Ties[order.Length];
        (Adjacency Arcs, Ties Tie)[] kinds =
        [
            (problem.Carries, Ties.Carries), (problem.Carries.Transpose(order.Length), Ties.IsCarriedBy),
            (problem.Exposes, Ties.Exposes), (problem.Exposes.Transpose(order.Length), Ties.IsExposedBy),
        ];
        for (int number = 0; number < order.Length; number++)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var (arcs, tie) in kinds)
            {
                foreach (int other in arcs[order[number]])
                {
                    if (numbers[other] > number && found[numbers[other]] == 0)
                    {
                        later.Add(numbers[other]);
                    }

                    found[numbers[other]] |= tie;
                }
            }

            later.Sort(ties.Count, later.Count - ties.Count, null);
            while (ties.Count < later.Count)
            {
                int other = later[ties.Count];
                ties.Add(found[other]);
                found[other] = 0;
            }

            starts[number + 1] = later.Count;
        }

        return (new Adjacency(starts, [.. later]), [.. ties]);
    }
}
