namespace Secluded.Trees.Skeletons;

/// <summary>An exposed node that the rest of a tree could expose again. Each step takes one from its life.</summary>
internal readonly record struct LiveNode(int Node, int Life);

/// <summary>A subtree: a terminal, a piece and one more step, or two pieces joined at the same head.</summary>
internal sealed class Piece(int head, int cost, LiveNode[] live, Piece? first = null, Piece? second = null)
{
    private readonly Piece? first = first;
    private readonly Piece? second = second;

    /// <summary>The node from which the rest of the tree goes on.</summary>
    public int Head { get; } = head;

    /// <summary>Never less than what it exposes, and just that for a piece of a smallest best tree.</summary>
    public int Cost { get; } = cost;

    /// <summary>What its extended skeleton exposes within reach of the head.</summary>
    public LiveNode[] Live { get; } = live;

    /// <summary>The part of its cost that the rest of a tree cannot share. It adds up when pieces join.</summary>
    public int OwnCost { get; } = cost - live.Length;

    public long Bytes => 128 + (8L * Live.Length);

    public IEnumerable<int> Nodes()
    {
        var pending = new Stack<Piece?>([this]);
        while (pending.Count > 0)
        {
            if (pending.Pop() is { } piece)
            {
                yield return piece.Head;
                pending.Push(piece.first);
                pending.Push(piece.second);
            }
        }
    }
}
