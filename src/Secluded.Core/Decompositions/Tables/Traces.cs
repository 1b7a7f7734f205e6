namespace Secluded.Decompositions.Tables;

/// <summary>
/// Sets of nodes that share their parts. A trace is 0 for no nodes, a node's complement, or a pair of traces.
/// </summary>
internal sealed class Traces(Meter meter)
{
    private (int First, int Second)[] pairs = new (int, int)[64];
    private int count = 1;

    public static int Of(int node) => ~node;

    public int Union(int first, int second)
    {
        if (first == 0 || second == 0
            || (count == pairs.Length && !meter.Reserve(ref pairs, count + 1, 2 * sizeof(int))))
        {
            return first == 0 ? second : first;
        }

        pairs[count] = (first, second);
        return count++;
    }

    public IEnumerable<int> NodesOf(int trace)
    {
        var pending = new Stack<int>([trace]);
        while (pending.Count > 0)
        {
            trace = pending.Pop();
            if (trace < 0)
            {
                yield return ~trace;
            }
            else if (trace > 0)
            {
                pending.Push(pairs[trace].First);
                pending.Push(pairs[trace].Second);
            }
        }
    }
}
