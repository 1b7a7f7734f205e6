using Secluded.Graphs;

namespace Secluded.Trees.Skeletons;

/// <summary>
/// Makes and compares pieces. Take a best tree with the fewest nodes, and a run of more than d links in it with no
/// terminal or branch point inside. No node of degree d is exposed from both sides of that run, or going through it
/// instead would be no dearer. So an exposed node lives for as many steps as it has links, counted afresh at each
/// terminal and branch point, and a piece pays only for nodes that are not live.
/// </summary>
internal sealed class PieceMaker(Graph graph)
{
    // The life of each node in the piece at hand; all 0 between calls.
    private readonly int[] lives = new int[graph.NodeCount];
    private readonly List<int> touched = [];

    public Piece Leaf(int terminal)
    {
        int cost = ExposeAround(terminal);
        return new Piece(terminal, cost, TakeLive());
    }

    public Piece Step(Piece piece, int next)
    {
        foreach (var (node, life) in piece.Live)
        {
            if (life > 1)
            {
                Keep(node, life - 1);
            }
        }

        int added = ExposeAround(next);
        return new Piece(next, piece.Cost + added, TakeLive(), piece);
    }

    public Piece Join(Piece first, Piece second)
    {
        int shared = 0;
        foreach (var (node, _) in first.Live)
        {
            Expose(node);
        }

        foreach (var (node, _) in second.Live)
        {
            shared += 1 - Expose(node);
        }

        return new Piece(first.Head, first.Cost + second.Cost - shared, TakeLive(), first, second);
    }

    /// <summary>Whether a rival is no dearer even if it must pay for each node that it would forget sooner.</summary>
    public bool IsBeaten(Piece piece, List<Piece> rivals)
    {
        foreach (var (node, life) in piece.Live)
        {
            lives[node] = life;
        }

        bool isBeaten = false;
        for (int rival = 0; rival < rivals.Count && !isBeaten; rival++)
        {
            int forgotten = piece.Live.Length;
            foreach (var (node, life) in rivals[rival].Live)
            {
                forgotten -= lives[node] > 0 && life >= lives[node] ? 1 : 0;
            }

            isBeaten = rivals[rival].Cost + forgotten <= piece.Cost;
        }

        foreach (var (node, _) in piece.Live)
        {
            lives[node] = 0;
        }

        return isBeaten;
    }

    private int ExposeAround(int node)
    {
        int added = Expose(node);
        foreach (int neighbor in graph.Out[node])
        {
            added += Expose(neighbor);
        }

        return added;
    }

    /// <summary>The price of exposing a node: 1, or 0 while it is live.</summary>
    private int Expose(int node)
    {
        if (lives[node] > 0)
        {
            return 0;
        }

        Keep(node, graph.Out.Degree(node) + 1);
        return 1;
    }

    private void Keep(int node, int life)
    {
        lives[node] = life;
        touched.Add(node);
    }

    private LiveNode[] TakeLive()
    {
        var live = new LiveNode[touched.Count];
        for (int position = 0; position < live.Length; position++)
        {
            int node = touched[position];
            live[position] = new LiveNode(node, lives[node]);
            lives[node] = 0;
        }

        touched.Clear();
        return live;
    }
}
