using System.Runtime.CompilerServices;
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

    public bool IsEmpty => heap.Count == 0;

    /// <summary>No open step costs less.</summary>
    public double Radius => IsEmpty
        ? double.PositiveInfinity
        : BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(heap.MinKey) & ~HopBits);

    public long Bytes => (long)steps.Length * StepBytes;

    /// <summary>A key that orders by cost, then by hops.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double KeyOf(double cost, int hops) =>
        BitConverter.Int64BitsToDouble((BitConverter.DoubleToInt64Bits(cost) & ~HopBits) | Math.Min(hops, HopBits));

    public void Clear()
    {
        heap.Clear();
        count = 0;
    }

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
}
