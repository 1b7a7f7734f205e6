namespace Secluded.Trees.Exact;

/// <summary>One step of shrinking: what each carrier of the earlier kernel became, or -1 where it was dropped.</summary>
internal sealed class Lineage(Lineage? earlier, int[] successors)
{
    public Lineage? Earlier { get; } = earlier;

    public int[] Successors { get; } = successors;

    public bool[] Lift(bool[] chosen)
    {
        var lifted = new bool[Successors.Length];
        for (int carrier = 0; carrier < lifted.Length; carrier++)
        {
            lifted[carrier] = Successors[carrier] >= 0 && chosen[Successors[carrier]];
        }

        return lifted;
    }
}
