using System.Runtime.CompilerServices;
using Secluded.Graphs;

namespace Secluded.Decompositions.Tables;

/// <summary>
/// The one operation on tables: it makes the table of two parts together, and may eliminate its first node. It works
/// on one group at a time, so that only the states that last are ever stored.
/// </summary>
internal sealed class Joiner
{
    private readonly bool isDirected;
    private readonly Meter meter;
    private readonly Traces traces;
    private readonly Scope scope;
    private readonly Candidates candidates;
    private readonly Dominance dominance;
    private readonly RankFilter rankFilter;
    private readonly Surcharges surcharges;
    private readonly JoinSide first;
    private readonly JoinSide second;
    private readonly int[] children = new int[Partition.MaxSize];
    private readonly int[] parents = new int[Partition.MaxSize];
    private State[] output = new State[64];
    private int outputCount;
    private bool eliminates;

    // What the group's trees cost outside its states, beyond the least costs of the other tables.
    private double overhead;

    // No candidate of the group that costs this much is of use.
    private double ceiling;

    public Joiner(OrderedKernel kernel, Traces traces, Meter meter)
    {
        (isDirected, this.traces, this.meter) = (kernel.IsDirected, traces, meter);
        scope = new Scope(kernel);
        candidates = new Candidates(meter);
        dominance = new Dominance(scope, isDirected, meter);
        rankFilter = new RankFilter(meter);
        surcharges = new Surcharges(kernel, meter);
        first = new JoinSide(scope, meter);
        second = new JoinSide(scope, meter);
    }

    /// <summary>No tree costs less whose group the last join left out, as too large for a partition.</summary>
    public double LeastLeftOut { get; private set; }

    /// <summary>The positions that tell the groups of the result apart.</summary>
    private uint Optional => eliminates ? scope.Optional & ~1u : scope.Optional;

    /// <summary>Gets ready to join two tables, and returns how many groups the result will have.</summary>
    public int Load(Table a, Table b, bool eliminatesFirst)
    {
        scope.Load(Scope.Union(a.Scope, b.Scope));
        first.Load(a);
        second.Load(b);
        surcharges.Clear();
        (eliminates, outputCount, LeastLeftOut) = (eliminatesFirst, 0, double.PositiveInfinity);
        return 1 << Bits.Count(Optional);
    }

    /// <summary>Takes what each group would add to the least costs of these other tables out of its room.</summary>
    public void Heed(IEnumerable<Table> others)
    {
        foreach (var other in others)
        {
            surcharges.Add(other, scope.Nodes, Optional);
        }
    }

    /// <summary>The result means nothing once the meter has stopped.</summary>
    /// <param name="room">Only states that cost less matter.</param>
    public Table Join(double room)
    {
        uint optional = Optional, subset = 0;
        var starts = new int[(1 << Bits.Count(optional)) + 1];
        double least = double.PositiveInfinity;
        for (int group = 1; group < starts.Length && meter.Spend(8); group++, subset = (subset - optional) & optional)
        {
            MakeGroup(subset | scope.Terminals, room);
            starts[group] = outputCount;
            least = outputCount > starts[group - 1] ? Math.Min(least, output[starts[group - 1]].Cost) : least;
        }

        if (!meter.Hold(((long)outputCount * State.Bytes) + (starts.Length * sizeof(int))))
        {
            return Table.Empty;
        }

        var states = new State[outputCount];
        Array.Copy(output, states, outputCount);
        return new Table(eliminates ? Scope.WithoutFirst(scope.Nodes) : scope.Nodes, starts, states, least);
    }

    [MethodImpl(Hot.Loop)]
    private void MakeGroup(uint inTree, double room)
    {
        uint staying = eliminates ? inTree & ~1u : inTree;
        overhead = surcharges.Of(staying);
        for (uint rest = staying; rest != 0; rest &= rest - 1)
        {
            overhead += scope.OwnCosts[Bits.Lowest(rest)];
        }

        if (overhead >= room)
        {
            return;
        }

        ceiling = room -= overhead;
        candidates.Clear();
        Combine(inTree);
        if (eliminates && (scope.Optional & 1) != 0)
        {
            Combine(inTree | 1);
        }

        int count = dominance.Filter(candidates, room);
        var kept = dominance.Kept;
        count = isDirected ? count : rankFilter.Filter(kept, count, Bits.Count(staying));
        for (int item = 0; item < count && meter.Reserve(ref output, outputCount + 1, State.Bytes); item++)
        {
            ref var candidate = ref kept[item];
            output[outputCount++] = new State
            {
                Partition = candidate.Partition,
                Cost = candidate.Cost,
                Exposed = eliminates ? candidate.Exposed >> 1 : candidate.Exposed,
                Trace = traces.Union(traces.Union(candidate.FirstTrace, candidate.SecondTrace), candidate.OwnTrace),
            };
        }
    }

    /// <summary>Offers each pair of states that have just these nodes in the tree.</summary>
    [MethodImpl(Hot.Loop)]
    private void Combine(uint inTree)
    {
        if (!first.Find(inTree) || !second.Find(inTree) || first.Least + second.Least >= ceiling)
        {
            return;
        }

        uint exposed = scope.ExposedBy(inTree);
        if (Bits.Count(inTree) > Partition.MaxSize)
        {
            LeastLeftOut = Math.Min(LeastLeftOut, first.Least + second.Least + overhead + scope.WeightOf(exposed));
            return;
        }

        // Links and exposure within the scope count at once: doing so twice does no harm, and it merges states.
        ulong linked = Partition.Apart;
        int index = 0;
        for (uint rest = inTree; rest != 0; rest &= rest - 1, index++)
        {
            int position = Bits.Lowest(rest);
            for (uint links = scope.EarlierLinks[position] & inTree; links != 0; links &= links - 1)
            {
                linked = Partition.Link(linked, index, Bits.Count(inTree & ((links & (0 - links)) - 1)));
            }
        }

        bool dropsFirst = eliminates && (inTree & 1) != 0;
        var (inner, outer) = first.Count >= second.Count ? (first, second) : (second, first);
        if (inner.Align(inTree, linked, exposed) && outer.Align(inTree, Partition.Apart, 0))
        {
            for (int state = 0; state < outer.Count && !meter.IsStopped; state++)
            {
                Combine(outer.Aligned[state], inner, dropsFirst, dropsFirst ? index - 1 : index);
            }
        }
    }

    [MethodImpl(Hot.Loop)]
    private void Combine(in State outer, JoinSide inner, bool dropsFirst, int size)
    {
        int linkCount = ReadLinks(outer.Partition), ownTrace = dropsFirst ? Traces.Of(scope.Nodes[0]) : 0;
        double outerCost = outer.Cost + (dropsFirst ? scope.OwnCosts[0] : 0);
        uint leaving = eliminates ? 1u : 0;
        double leavingWeight = scope.WeightOf(leaving);
        int mostLed = isDirected && size > 1 ? -1 : Math.Max(size - 1, 0);
        var states = inner.Aligned;
        int state = 0;
        for (; state < inner.Count && outerCost + states[state].Cost < ceiling; state++)
        {
            ulong partition = states[state].Partition;

            // A node may leave only if its component goes on in the scope, and with arcs, only if it has a parent.
            if (!TryAddLinks(ref partition, linkCount) || (dropsFirst && Partition.LeaderOf(partition, 0) == 0))
            {
                continue;
            }

            partition = dropsFirst ? Partition.WithoutFirst(partition) : partition;
            uint exposed = outer.Exposed | states[state].Exposed;
            double cost = outerCost + states[state].Cost + ((exposed & leaving) * leavingWeight);
            candidates.Offer(partition, exposed & ~leaving, cost, outer.Trace, states[state].Trace, ownTrace);
            if (Partition.LedCount(partition) == mostLed)
            {
                ceiling = Math.Min(ceiling, cost + scope.WeightOf(exposed & ~leaving));
            }
        }

        meter.Spend(2 + state);
    }

    private int ReadLinks(ulong partition)
    {
        int count = 0, index = 0;
        for (ulong led = partition ^ Partition.Apart; led != 0; led >>= 4, index++)
        {
            (children[count], parents[count]) = (index, Partition.LeaderOf(partition, index));
            count += (led & 15) != 0 ? 1 : 0;
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryAddLinks(ref ulong partition, int count)
    {
        for (int link = 0; link < count; link++)
        {
            if (!isDirected)
            {
                partition = Partition.Link(partition, children[link], parents[link]);
            }
            else if (!Partition.TryHang(ref partition, children[link], parents[link]))
            {
                return false;
            }
        }

        return true;
    }
}
