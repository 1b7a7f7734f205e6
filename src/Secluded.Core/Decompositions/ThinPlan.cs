using Secluded.Decompositions.Tables;
using Secluded.Exposure;
using Secluded.Graphs;
using Secluded.Solving;

namespace Secluded.Decompositions;

/// <summary>
/// A thin problem with the order in which the dynamic program takes its nodes, and a guess at the work. Planning takes
/// near-linear time, and more only as far as the run that it may shorten is long.
/// </summary>
internal sealed class ThinPlan
{
    /// <summary>The widest bag of carriers that a table can hold. Nodes that are only exposed come on top.</summary>
    public const int MaxWidth = Partition.MaxSize - 1;

    // The factors by which a node multiplies the work on a bag.
    private const double OptionalFactor = 2.6, TerminalFactor = 1.9, WeightFactor = 1.25, DirectionFactor = 1.4;
    private const double WorkPerNode = 150;

    // A try at a better order costs this much for each node, in the units of the program's work.
    private const double TryWorkPerNode = 100;
    private const int MaxTries = 400;

    // Restarts seldom save more than this factor, so an order that is further off than that is hopeless.
    private const double MostSavedByRestarts = 300;

    private readonly ThinKernel? kernel;
    private readonly OrderedKernel? ordered;

    private ThinPlan(ThinKernel? kernel, int[]? order)
    {
        this.kernel = kernel;
        if (kernel is not null)
        {
            ordered = order is null ? null : new OrderedKernel(kernel, order);
            (Width, EstimatedWork) = Estimate(kernel, ordered);
        }
    }

    /// <summary>The width that the program would meet; the largest integer where it is past all that it can hold.</summary>
    public int Width { get; }

    /// <summary>The steps that a run may take, within a factor of about ten; infinite where it cannot run.</summary>
    public double EstimatedWork { get; }

    /// <summary>Plans with a decomposition computed for the problem.</summary>
    /// <param name="workLimit">The most that the caller would spend. A plan far past it is not improved.</param>
    public static ThinPlan Of(ThinProblem problem, double workLimit, Budget budget)
    {
        if (ThinKernel.Of(problem) is not { } kernel)
        {
            return new ThinPlan(null, null);
        }

        var links = Union(kernel.Problem.Carries, kernel.Problem.Exposes);
        if (links.Items.Length > 4L * Scope.MaxSize * links.Count)
        {
            return new ThinPlan(kernel, null);
        }

        var decomposer = new Decomposer(links, node => FactorOf(kernel, node), Scope.MaxSize - 1, budget);
        decomposer.Try(1);
        for (int tries = 1; tries < MaxTries && IsWorthAnotherTry(decomposer, tries, workLimit); tries++)
        {
            decomposer.Try(1);
        }

        return new ThinPlan(kernel, decomposer.Finish()?.EliminationOrder(links.Count, kernel.Problem.Root));
    }

    /// <summary>Plans with a decomposition in which both ends of each arc, of either kind, share a bag.</summary>
    public static ThinPlan Of(ThinProblem problem, TreeDecomposition given)
    {
        if (ThinKernel.Of(problem) is not { } kernel)
        {
            return new ThinPlan(null, null);
        }

        // A merged node takes the turn of its last member.
        var fromLast = Enumerable.Reverse(given.EliminationOrder(problem.NodeCount, problem.Root));
        return new ThinPlan(kernel, [.. fromLast.Select(node => kernel.Images[node]).Where(node => node >= 0).Distinct().Reverse()]);
    }

    /// <summary>Finds the best tree, if it is cheaper than the cutoff by more than the tolerance.</summary>
    /// <param name="workLimit">It gives up after so many steps: at the same point on every run.</param>
    public ThinResult Solve(double cutoff, long workLimit, Budget budget)
    {
        if (kernel is null || !Costs.IsLess(kernel.Paid, cutoff))
        {
            return new ThinResult(IsFinished: true, null, cutoff, 0);
        }

        if (double.IsInfinity(EstimatedWork))
        {
            return new ThinResult(IsFinished: false, null, kernel.Paid, 0);
        }

        var meter = new Meter(workLimit, budget);
        var program = new DynamicProgram(ordered!, (cutoff * (1 - Costs.Tolerance)) - kernel.Paid, meter);
        bool[]? chosen = program.Run();
        int[]? nodes = chosen is null ? null
            : [.. Enumerable.Range(0, kernel.Images.Length).Where(node => kernel.Images[node] >= 0 && chosen[kernel.Images[node]])];
        double bound = nodes is null && !meter.IsStopped ? cutoff : kernel.Paid + program.LowerBound;
        return new ThinResult(!meter.IsStopped, nodes, bound, meter.Work, meter.StoppedBy);
    }

    private static bool IsWorthAnotherTry(Decomposer decomposer, int tries, double workLimit)
    {
        double spent = tries * TryWorkPerNode * decomposer.KernelSize;
        return spent < Math.Min(decomposer.States, workLimit) / 4 && (tries < 2 || decomposer.States < workLimit * MostSavedByRestarts);
    }

    private static double FactorOf(ThinKernel kernel, int node)
    {
        var problem = kernel.Problem;
        double carrying = !problem.MayCarry[node] ? 1
            : (problem.IsTerminal[node] ? TerminalFactor : OptionalFactor) * (kernel.IsDirected ? DirectionFactor : 1);
        return carrying * (problem.Weights[node] > 0 ? WeightFactor : 1);
    }

    private static Adjacency Union(Adjacency first, Adjacency second)
    {
        var starts = new int[first.Count + 1];
        var items = new int[first.Items.Length + second.Items.Length];
        for (int node = 0; node < first.Count; node++)
        {
            starts[node + 1] = first.Starts[node + 1] + second.Starts[node + 1];
            Array.Copy(first.Items, first.Starts[node], items, starts[node], first.Degree(node));
            Array.Copy(second.Items, second.Starts[node], items, starts[node] + first.Degree(node), second.Degree(node));
        }

        return new Adjacency(starts, items);
    }

    /// <summary>Runs the program on scopes alone.</summary>
    private static (int Width, double Work) Estimate(ThinKernel kernel, OrderedKernel? ordered)
    {
        var hopeless = (int.MaxValue, double.PositiveInfinity);
        if (ordered is null)
        {
            return hopeless;
        }

        var waiting = new int[]?[ordered.NodeCount];
        int width = 0;
        double work = 0;
        for (int node = 0; node < ordered.NodeCount; node++)
        {
            int[] scope = Scope.Union(waiting[node] ?? [], ordered.Later[node].ToArray());
            waiting[node] = null;
            double states = FactorOf(kernel, ordered.Order[node]);
            int carriers = kernel.Problem.MayCarry[ordered.Order[node]] ? 1 : 0;
            foreach (int member in scope)
            {
                states *= FactorOf(kernel, ordered.Order[member]);
                carriers += kernel.Problem.MayCarry[ordered.Order[member]] ? 1 : 0;
            }

            if (scope.Length >= Scope.MaxSize || carriers > Partition.MaxSize)
            {
                return hopeless;
            }

            (width, work) = (Math.Max(width, scope.Length), work + states + WorkPerNode);
            if (scope.Length > 1)
            {
                waiting[scope[0]] = Scope.Union(waiting[scope[0]] ?? [], Scope.WithoutFirst(scope));
            }
        }

        return (width, work);
    }
}
