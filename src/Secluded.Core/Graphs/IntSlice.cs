using System.Runtime.CompilerServices;

namespace Secluded.Graphs;

/// <summary>A read-only run of an array: the span that netstandard2.0 lacks.</summary>
internal readonly struct IntSlice(int[] items, int start, int end)
{
    public int Count => end - start;

    public int this[int index] => items[start + index];

    /// <summary>Searches a slice that is in ascending order.</summary>
    public bool Contains(int item) => Array.BinarySearch(items, start, Count, item) >= 0;

    public int[] ToArray()
    {
        var copy = new int[Count];
        Array.Copy(items, start, copy, 0, copy.Length);
        return copy;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Enumerator GetEnumerator() => new(items, start - 1, end);

    internal struct Enumerator(int[] items, int position, int end)
    {
        public readonly int Current => items[position];

        public bool MoveNext() => ++position < end;
    }
}
