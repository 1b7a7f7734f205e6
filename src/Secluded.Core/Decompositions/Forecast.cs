using Secluded.Decompositions.Tables;
using Secluded.Solving;

namespace Secluded.Decompositions;

/// <summary>What the dynamic program would meet on an ordered kernel, found by running it on scopes alone.</summary>
/// <param name="Work">The steps that a run may take, within a factor of about ten.</param>
/// <param name="Turns">The nodes in the order in which to take them.</param>
internal sealed record Forecast(int Width, double Work, int[] Turns)
{
    /// <summary>A table has a group for each subset of its carriers.</summary>
    public const int MaxCarriers = 20;

    // The factors by which a node multiplies the work on a bag. One that is linked within the bag has less choice.
    private const double OptionalFactor = 2.6, TerminalFactor = 1.9, WeightFactor = 1.25, DirectionFactor = 1.9;
    private const double LinkedFactor = 0.82;
    private const double WorkPerNode = 150;

    // A bag is wide from so many states, if it also has this share of all the work.
    private const double WideStates = 2000, WideShare = 0.001;

    public static Forecast Hopeless { get; } = new(int.MaxValue, double.PositiveInfinity, []);

    public static double FactorOf(ThinKernel kernel, int node)
    {
        var problem = kernel.Problem;
        double carrying = !problem.MayCarry[node] ? 1
            : (problem.IsTerminal[node] ? TerminalFactor : OptionalFactor) * (kernel.IsDirected ? DirectionFactor : 1);
        return carrying * (problem.Weights[node] > 0 ? WeightFactor : 1);
    }

    public static Forecast Of(ThinKernel kernel, OrderedKernel ordered, Budget budget)
    {
        var waiting = new int[]?[ordered.NodeCount];
        var peaks = new double[ordered.NodeCount];
        int width = 0;
        double work = 0;
        for (int node = 0; node < ordered.NodeCount; node++)
        {
            budget.Cancellation.ThrowIfCancellationRequested();
            int[] scope = Scope.Union(waiting[node] ?? [], ordered.Later[node].ToArray());
            waiting[node] = null;
            if (!Fits(ordered, node, scope))
            {
                return Hopeless;
            }

            double states = StatesOf(kernel, ordered, node, scope);
            (width, work) = (Math.Max(width, scope.Length), work + states + WorkPerNode);
            peaks[node] = Math.Max(peaks[node], states);
            if (scope.Length > 0)
            {
                peaks[scope[0]] = Math.Max(peaks[scope[0]], peaks[node]);
                waiting[scope[0]] = Scope.Union(waiting[scope[0]] ?? [], Scope.WithoutFirst(scope));
            }
        }

        return new Forecast(width, work, WideLast(peaks, Math.Max(WideStates, work * WideShare)));
    }

    /// <summary>Past the size of a partition, it pays only while most carriers may stay out of the tree.</summary>
    private static bool Fits(OrderedKernel ordered, int node, int[] scope)
    {
        if (scope.Length < Partition.MaxSize)
        {
            return true;
        }

        int terminals = scope.Append(node).Count(member => ordered.IsTerminal[member]);
        int carriers = terminals + scope.Append(node).Count(member => ordered.IsOptional[member]);
        return scope.Length < Scope.MaxSize
            && carriers <= (terminals <= Partition.MaxSize / 2 ? MaxCarriers : Partition.MaxSize);
    }

    private static double StatesOf(ThinKernel kernel, OrderedKernel ordered, int node, int[] scope)
    {
        double states = FactorOf(kernel, ordered.Order[node]);
        foreach (int member in scope)
        {
            states *= FactorOf(kernel, ordered.Order[member]);
        }

        if (states < WideStates || kernel.IsDirected)
        {
            return states;
        }

        foreach (int member in scope)
        {
            states *= IsLinkedToLater(ordered, member, scope) ? LinkedFactor : 1;
        }

        return states;
    }

    private static bool IsLinkedToLater(OrderedKernel ordered, int node, int[] scope)
    {
        for (int entry = ordered.Later.Starts[node]; entry < ordered.Later.Starts[node + 1]; entry++)
        {
            if ((ordered.LaterTies[entry] & Ties.Linked) != 0
                && Array.BinarySearch(scope, ordered.Later.Items[entry]) >= 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The widest bags wait until all else is in tables, whose costs then leave them little room.</summary>
    /// <param name="peaks">For each node, the most states in its bag or in one below it.</param>
    private static int[] WideLast(double[] peaks, double wide)
    {
        var turns = new int[peaks.Length];
        var deferred = new List<int>();
        int root = peaks.Length - 1, count = 0;
        for (int node = 0; node < root; node++)
        {
            if (peaks[node] < wide)
            {
                turns[count++] = node;
            }
            else
            {
                deferred.Add(node);
            }
        }

        deferred.Sort((a, b) => peaks[a] == peaks[b] ? a - b : peaks[a].CompareTo(peaks[b]));
        deferred.CopyTo(turns, count);
        turns[root] = root;
        return turns;
    }
}
