using System.Runtime.CompilerServices;
using Secluded.Graphs;
using Secluded.Solving;

namespace Secluded.Paths.Exact;

/// <summary>One more hop after a settled label, and the cost of the path so far.</summary>
internal readonly record struct Step(int Node, int Parent, double Cost);

/// <summary>The steps that one side has yet to take: the cheapest first, and the fewest hops among equals.</summary>
internal sealed class OpenSteps
{
    private const int StepBytes = 32;

    // The hops replace the last bits of the cost, so that one comparison orders by both.
    private const long HopBits = 0xFFFF;

    private readonly MinHeap heap = new();
    private Step[] steps = new Step[64];
    private int count;

    public int Count => heap.Count;

    /// <summary>No open step costs less.</summary>
    public double Radius
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => heap.Count == 0 ? double.PositiveInfinity : KeyOf(heap.MinKey, 0);
    }

    /// <summary>With room to grow: an array that doubles holds its old and new items at once.</summary>
    public long Bytes => 3L * steps.Length * StepBytes;

    public void Clear()
    {
        heap.Clear();
        count = 0;
    }

    [MethodImpl(Hot.Loop)]
    public void Add(Step step, int hops)
    {
        if (count == steps.Length)
        {
            Array.Resize(ref steps, 2 * count);
        }

        steps[count] = step;
        heap.Push(count++, KeyOf(step.Cost, hops));
    }

    public Step Take() => steps[heap.Pop(out _)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double KeyOf(double cost, long hops) => BitConverter.Int64BitsToDouble(
        (BitConverter.DoubleToInt64Bits(cost) & ~HopBits) | (hops < HopBits ? hops : HopBits));
}
