using System.Runtime.CompilerServices;
using Secluded.Graphs;

namespace Secluded.Decompositions.Tables;

/// <summary>
/// Drops the candidates of a group that another makes needless: one that joins at least as much, and is no dearer even
/// if nothing else exposes the nodes that it alone has exposed.
/// </summary>
internal sealed class Dominance(Scope scope, bool isDirected, Meter meter)
{
    private const int TieBits = 10;

    private long[] keys = new long[16];
    private int[] order = new int[16];
    private Candidate[] kept = new Candidate[16];
    private Outline[] outlines = new Outline[16];

    /// <summary>The survivors of the last call, cheapest first.</summary>
    public Candidate[] Kept => kept;

    /// <param name="room">A candidate must cost less than this, with all that it exposes in the scope.</param>
    /// <returns>How many survive.</returns>
    [MethodImpl(Hot.Loop)]
    public int Filter(Candidates candidates, double room)
    {
        int total = candidates.Count, count = 0;
        if (!meter.Reserve(ref keys, total, sizeof(long)) || !meter.Reserve(ref order, total, sizeof(int))
            || !meter.Reserve(ref kept, total, Candidate.Bytes)
            || !meter.Reserve(ref outlines, total, 2 * sizeof(long)))
        {
            return 0;
        }

        var items = candidates.Items;
        Sort(items, total);
        for (int rank = 0; rank < total; rank++)
        {
            ref var candidate = ref items[order[rank]];
            ulong pairs = isDirected ? 0 : PairsOf(candidate.Partition);
            if (candidate.Cost + scope.WeightOf(candidate.Exposed) < room && !IsDominated(candidate, pairs, count))
            {
                outlines[count] = new Outline(pairs, candidate.Exposed);
                kept[count++] = candidate;
            }

            if (!meter.Spend(4 + (count >> 4)))
            {
                break;
            }
        }

        return count;
    }

    /// <summary>A bit for each pair of nodes in one component. Past eleven nodes, pairs share bits.</summary>
    private static ulong PairsOf(ulong partition)
    {
        ulong pairs = 0;
        int index = 0;
        for (ulong led = partition ^ Partition.Apart; led != 0; led >>= 4, index++)
        {
            ulong later = Partition.MembersOf(partition, Partition.LeaderOf(partition, index)) >> (index << 2) >> 4;
            int turn = (index * 17) & 63;
            pairs |= (later << turn) | (later >> (64 - turn));
        }

        return pairs;
    }

    /// <summary>By cost; among equals, those that join more and expose less come first, as they may dominate.</summary>
    [MethodImpl(Hot.Loop)]
    private void Sort(Candidate[] items, int count)
    {
        for (int item = 0; item < count; item++)
        {
            int tie = ((15 - Partition.LedCount(items[item].Partition)) << 6) | Bits.Count(items[item].Exposed);
            keys[item] = (BitConverter.DoubleToInt64Bits(items[item].Cost) >> TieBits << TieBits) + tie;
            order[item] = item;
        }

        if (count > 1)
        {
            Array.Sort(keys, order, 0, count);
        }
    }

    [MethodImpl(Hot.Loop)]
    private bool IsDominated(in Candidate candidate, ulong pairs, int count)
    {
        var outlines = this.outlines;
        for (int other = 0; other < count; other++)
        {
            if ((pairs & ~outlines[other].Pairs) != 0)
            {
                continue;
            }

            ref var rival = ref kept[other];
            if (rival.Cost + scope.WeightOf(rival.Exposed & ~candidate.Exposed) <= candidate.Cost
                && rival.Partition
                    == (isDirected ? candidate.Partition : Partition.Merge(rival.Partition, candidate.Partition)))
            {
                return true;
            }
        }

        return false;
    }

    private readonly record struct Outline(ulong Pairs, uint Exposed);
}
