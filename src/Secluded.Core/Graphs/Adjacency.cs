using System.Runtime.CompilerServices;

namespace Secluded.Graphs;

/// <summary>A list of ids for each id, packed into two arrays that never change.</summary>
internal sealed class Adjacency(int[] starts, int[] items)
{
    /// <summary>Where each list begins in <see cref="Items"/>, and then where the last one ends.</summary>
    public int[] Starts { get; } = starts;

    public int[] Items { get; } = items;

    public int Count => Starts.Length - 1;

    public IntSlice this[int id]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(Items, Starts[id], Starts[id + 1]);
    }

    public int Degree(int id) => Starts[id + 1] - Starts[id];

    /// <summary>Lists each pair's second id under its first, in the order given.</summary>
    public static Adjacency FromPairs(int count, int[] firsts, int[] seconds, bool bothWays = false)
    {
        var starts = new int[count + 1];
        for (int pair = 0; pair < firsts.Length; pair++)
        {
            starts[firsts[pair]]++;
            if (bothWays)
            {
                starts[seconds[pair]]++;
            }
        }

        var items = new int[CountsToEnds(starts)];
        for (int pair = firsts.Length - 1; pair >= 0; pair--)
        {
            items[--starts[firsts[pair]]] = seconds[pair];
            if (bothWays)
            {
                items[--starts[seconds[pair]]] = firsts[pair];
            }
        }

        return new Adjacency(starts, items);
    }

    /// <summary>For each of <paramref name="itemCount"/> items, the ids that list it, ascending.</summary>
    public Adjacency Transpose(int itemCount)
    {
        var starts = new int[itemCount + 1];
        for (int position = 0; position < Starts[Count]; position++)
        {
            starts[Items[position]]++;
        }

        var items = new int[CountsToEnds(starts)];
        for (int id = Count - 1; id >= 0; id--)
        {
            foreach (int item in this[id])
            {
                items[--starts[item]] = id;
            }
        }

        return new Adjacency(starts, items);
    }

    private static int CountsToEnds(int[] counts)
    {
        int total = 0;
        for (int id = 0; id < counts.Length; id++)
        {
            counts[id] = total += counts[id];
        }

        return total;
    }
}
