namespace Secluded.Decompositions.Tables;

/// <summary>
/// Eliminates the nodes in order. A table waits for the first node of its scope; at that node's turn, the tables that
/// wait for it and its own ties become one table without it. Time is linear in the nodes at a fixed width.
/// </summary>
/// <param name="cutoff">Only trees that cost less matter.</param>
internal sealed class DynamicProgram(OrderedKernel kernel, double cutoff, Meter meter)
{
    private const int LeastGroupsToSurcharge = 64;

    private readonly Dictionary<int, List<Table>> waiting = [];
    private int waitingCount;

    // The least costs of all the tables at hand. They share no eliminated node, so they add up.
    private double leastAtHand;

    // No tree costs less that has more nodes in one scope than a partition can hold.
    private double leastLeftOut = double.PositiveInfinity;

    public double LowerBound => Math.Min(leastAtHand, leastLeftOut);

    /// <summary>Whether the run found the best tree, or showed that none is below the cutoff.</summary>
    public bool IsFinished { get; private set; }

    /// <summary>Which of the kernel's nodes the best tree found has; null when it found none.</summary>
    /// <param name="turns">All the nodes, each before those in its scope, and the root last.</param>
    public bool[]? Run(int[] turns)
    {
        var traces = new Traces(meter);
        var joiner = new Joiner(kernel, traces, meter);
        var table = Table.Empty;
        foreach (int node in turns)
        {
            if (JoinAll(joiner, PartsOf(node), eliminates: node < kernel.NodeCount - 1) is not { } joined)
            {
                IsFinished = !meter.IsStopped && leastLeftOut >= cutoff;
                return null;
            }

            table = joined;
            if (node < kernel.NodeCount - 1)
            {
                Wait(table);
            }
        }

        IsFinished = leastLeftOut >= leastAtHand;
        var chosen = new bool[kernel.NodeCount];
        foreach (int node in traces.NodesOf(table.States[0].Trace).Append(kernel.NodeCount - 1))
        {
            chosen[kernel.Order[node]] = true;
        }

        return chosen;
    }

    private void Wait(Table table)
    {
        if (!waiting.TryGetValue(table.Scope[0], out var tables))
        {
            waiting[table.Scope[0]] = tables = [];
        }

        tables.Add(table);
        waitingCount++;
    }

    /// <summary>Small tables first, and those that widen the scope last.</summary>
    private List<Table> PartsOf(int node)
    {
        if (!waiting.TryGetValue(node, out var parts))
        {
            parts = [];
        }

        waiting.Remove(node);
        waitingCount -= parts.Count;
        parts.Sort((a, b) => a.States.Length.CompareTo(b.States.Length));
        int[] missing = Scope.Union([node], kernel.Later[node].ToArray());
        for (int entry = kernel.Later.Starts[node]; kernel.IsDirected && entry < kernel.Later.Starts[node + 1]; entry++)
        {
            if ((kernel.LaterTies[entry] & Ties.Linked) != 0)
            {
                parts.Add(Held(ArcsBetween(node, kernel.Later.Items[entry], kernel.LaterTies[entry])));
            }
        }

        int count = 0, optional = 0;
        foreach (int member in missing)
        {
            if (!IsInAny(parts, member))
            {
                missing[count++] = member;
                optional += kernel.IsOptional[member] ? 1 : 0;
            }
        }

        if (count > 0 || parts.Count == 1)
        {
            Array.Resize(ref missing, count);
            parts.Add(Held(Table.Fresh(missing, 1 << optional)));
        }

        if (parts.Count == 1)
        {
            parts.Add(Held(Table.Empty));
        }

        return parts;
    }

    private static bool IsInAny(List<Table> tables, int node)
    {
        foreach (var table in tables)
        {
            if (Array.IndexOf(table.Scope, node) >= 0)
            {
                return true;
            }
        }

        return false;
    }

    private Table Held(Table table)
    {
        meter.Hold(table.Bytes);
        return table;
    }

    /// <summary>Where both nodes are in the tree, which is the last group, either may hang under the other.</summary>
    private Table ArcsBetween(int node, int later, Ties ties)
    {
        var apart = Table.Fresh([node, later], (kernel.IsOptional[node] ? 2 : 1) * (kernel.IsOptional[later] ? 2 : 1));
        List<State> states = [.. apart.States];
        foreach (var (tie, child) in new[] { (Ties.Carries, 1), (Ties.IsCarriedBy, 0) })
        {
            ulong partition = Partition.Apart;
            if ((ties & tie) != 0 && Partition.TryHang(ref partition, child, 1 - child))
            {
                states.Add(new State { Partition = partition });
            }
        }

        apart.Starts[apart.Starts.Length - 1] = states.Count;
        return apart with { States = [.. states] };
    }

    private Table? JoinAll(Joiner joiner, List<Table> parts, bool eliminates)
    {
        var table = parts[0];
        for (int next = 1; next < parts.Count; next++)
        {
            var part = parts[next];
            double others = leastAtHand - table.Least - part.Least;
            int groupCount = joiner.Load(table, part, eliminates && next == parts.Count - 1);
            if (groupCount >= Math.Max(LeastGroupsToSurcharge, waitingCount))
            {
                joiner.Heed(waiting.Values.SelectMany(tables => tables).Concat(parts.Skip(next + 1)));
            }

            var joined = joiner.Join(cutoff - others);
            leastLeftOut = Math.Min(leastLeftOut, others + joiner.LeastLeftOut);
            if (!meter.Hold(-table.Bytes - part.Bytes) || !meter.Spend(20) || joined.States.Length == 0)
            {
                return null;
            }

            (table, leastAtHand) = (joined, others + joined.Least);
        }

        return table;
    }
}
