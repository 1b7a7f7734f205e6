using System.Runtime.CompilerServices;

namespace Secluded.Decompositions.Tables;

/// <summary>A state that may not last, so its trace is not made yet.</summary>
internal struct Candidate
{
    public const int Bytes = 32;

    public ulong Partition;
    public double Cost;
    public uint Exposed;
    public int FirstTrace;
    public int SecondTrace;

    /// <summary>The trace of the node being eliminated, if it is in the forest.</summary>
    public int OwnTrace;
}

/// <summary>The cheapest candidate for each partition and exposure within one group, by open addressing.</summary>
internal sealed class Candidates(Meter meter)
{
    private const int FirstShift = 60;

    private Candidate[] items = new Candidate[8];
    private int[] slots = new int[1 << (64 - FirstShift)];
    private int shift = FirstShift;

    public Candidate[] Items => items;

    public int Count { get; private set; }

    private int SlotCount => 1 << (64 - shift);

    public void Clear()
    {
        Array.Clear(slots, 0, SlotCount);
        (Count, shift) = (0, FirstShift);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Offer(ulong partition, uint exposed, double cost, int firstTrace, int secondTrace, int ownTrace)
    {
        int slot = SlotOf(partition, exposed), entry = slots[slot];
        if (entry == 0)
        {
            if (2 * Count == SlotCount)
            {
                if (!Grow())
                {
                    return;
                }

                slot = SlotOf(partition, exposed);
            }

            slots[slot] = entry = ++Count;
        }
        else if (items[entry - 1].Cost <= cost)
        {
            return;
        }

        ref var item = ref items[entry - 1];
        item.Partition = partition;
        item.Exposed = exposed;
        item.Cost = cost;
        item.FirstTrace = firstTrace;
        item.SecondTrace = secondTrace;
        item.OwnTrace = ownTrace;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SlotOf(ulong partition, uint exposed)
    {
        int slot = (int)(((partition * 0x9E3779B97F4A7C15) + (exposed * 0xC2B2AE3D27D4EB4F)) >> shift);
        for (int entry; (entry = slots[slot]) != 0; slot = (slot + 1) & (SlotCount - 1))
        {
            if (items[entry - 1].Partition == partition && items[entry - 1].Exposed == exposed)
            {
                break;
            }
        }

        return slot;
    }

    private bool Grow()
    {
        if (!meter.Reserve(ref items, 2 * SlotCount, Candidate.Bytes)
            || !meter.Reserve(ref slots, 4 * SlotCount, sizeof(int)))
        {
            return false;
        }

        Array.Clear(slots, 0, SlotCount);
        shift -= 2;
        for (int item = 0; item < Count; item++)
        {
            slots[SlotOf(items[item].Partition, items[item].Exposed)] = item + 1;
        }

        return true;
    }
}
