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
    // A try at a better order costs this much for each node, in the units of the program's work.
    private const double TryWorkPerNode = 100;

    // On road, power and radio networks, 200 tries left 6% less work than 50 did.
    private const int MaxTries = 60;

    // Restarts seldom save more than this factor, so an order that is further off than that is hopeless.
    private const double MostSavedByRestarts = 300;

    private readonly ThinKernel? kernel;
    private readonly OrderedKernel? ordered;
    private readonly Forecast forecast = Forecast.Hopeless;

    private ThinPlan(ThinKernel? kernel, int[]? order, Budget budget)
    {
        this.kernel = kernel;
        if (kernel is not null && order is not null)
        {
            ordered = new OrderedKernel(kernel, order, budget.Cancellation);
            forecast = Forecast.Of(kernel, ordered, budget);
        }
    }

    /// <summary>The width that the program would meet; the largest integer past all that it can hold.</summary>
    public int Width => kernel is null ? 0 : forecast.Width;

    /// <summary>The steps that a run may take, within a factor of about ten; infinite where it cannot run.</summary>
    public double EstimatedWork => kernel is null ? 0 : forecast.Work;

    /// <summary>Plans with a decomposition computed for the problem.</summary>
    /// <param name="workLimit">The most that the caller would spend. A plan far past it is not improved.</param>
    public static ThinPlan Of(ThinProblem problem, double workLimit, Budget budget)
    {
        var kernel = ThinKernel.Of(problem, budget.Cancellation);
        return new ThinPlan(kernel, kernel is null ? null : OrderOf(kernel, workLimit, budget), budget);
    }

    /// <summary>Plans with a decomposition in which both ends of each arc, of either kind, share a bag.</summary>
    public static ThinPlan Of(ThinProblem problem, TreeDecomposition given, Budget budget)
    {
        if (ThinKernel.Of(problem, budget.Cancellation) is not { } kernel)
        {
            return new ThinPlan(null, null, budget);
        }

        // A merged node takes the turn of its last member.
        var fromLast = Enumerable.Reverse(given.EliminationOrder(problem.NodeCount, problem.Root));
        var images = fromLast.Select(node => kernel.Images[node]).Where(budget.Cancellable(image => image >= 0));
        return new ThinPlan(kernel, [.. images.Distinct().Reverse()], budget);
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
        bool[]? chosen = program.Run(forecast.Turns);
        int[] images = kernel.Images;
        int[]? nodes = chosen is null ? null
            : [.. Enumerable.Range(0, images.Length).Where(node => images[node] >= 0 && chosen[images[node]])];
        double bound = program.IsFinished && nodes is null ? cutoff : kernel.Paid + program.LowerBound;
        return new ThinResult(program.IsFinished, nodes, bound, meter.Work, meter.StoppedBy);
    }

    /// <summary>Null when none is found that the tables could hold.</summary>
    private static int[]? OrderOf(ThinKernel kernel, double workLimit, Budget budget)
    {
        var links = Union(kernel.Problem.Carries, kernel.Problem.Exposes);
        if (links.Items.Length > 4L * Scope.MaxSize * links.Count || WidthSample.IsTooWide(links, budget))
        {
            return null;
        }

        var decomposer = new Decomposer(links, node => Forecast.FactorOf(kernel, node), Scope.MaxSize - 1, budget);
        decomposer.Try(1);
        for (int tries = 1; tries < MaxTries && IsWorthAnotherTry(decomposer, tries, workLimit); tries++)
        {
            decomposer.Try(1);
        }

        return decomposer.Finish()?.EliminationOrder(links.Count, kernel.Problem.Root);
    }

    private static bool IsWorthAnotherTry(Decomposer decomposer, int tries, double workLimit) =>
        tries * TryWorkPerNode * decomposer.KernelSize < Math.Min(decomposer.States, workLimit) / 4
        && (tries < 2 || decomposer.States < workLimit * MostSavedByRestarts);

    private static Adjacency Union(Adjacency first, Adjacency second)
    {
        var starts = new int[first.Count + 1];
        var items = new int[first.Items.Length + second.Items.Length];
        for (int node = 0; node < first.Count; node++)
        {
            starts[node + 1] = first.Starts[node + 1] + second.Starts[node + 1];
            int middle = starts[node] + first.Degree(node);
            Array.Copy(first.Items, first.Starts[node], items, starts[node], first.Degree(node));
            Array.Copy(second.Items, second.Starts[node], items, middle, second.Degree(node));
        }

        return new Adjacency(starts, items);
    }
}
