using Secluded.Graphs;
using Secluded.Solving;
using Secluded.Trees.Approximations;

namespace Secluded.Trees.Skeletons;

/// <summary>
/// The paper's exact algorithm for few terminals and bounded degree, without weights, direction or rules. A tree's
/// extended skeleton is its terminals, its branch points and the first Δ links of each path that leaves them; the
/// rest of those paths can be filled in one by one. Rather than list whole extended skeletons, this lists their
/// pieces from the leaves up, for each subset of the terminals, so that skeletons share their pieces and fill-ins.
/// At a fixed k and Δ that takes time in step with n.
/// </summary>
internal sealed class SkeletonTree
{
    // Splits of a set of terminals at a node. Each pairs up all the pieces there.
    private const double MaxSplits = 1e7;

    private readonly Problem problem;
    private readonly Graph graph;
    private readonly Budget budget;
    private readonly int ceiling;
    private readonly PieceMaker maker;
    private readonly MinHeap heap = new();
    private readonly List<Piece?> queued = [];

    // The least that a tree through each node exposes on its way to the terminals that the current pieces lack.
    private readonly int[] rest;
    private readonly Attachments attachments;

    // The terminals that the current pieces hold. Bit i stands for terminal i + 1: the root is in no set, as it is
    // the head of the whole tree. The set is empty while single paths are priced.
    private int set;
    private long bytes;
    private Limit limit;

    private SkeletonTree(Problem problem, int ceiling, Budget budget)
    {
        (this.problem, graph, this.ceiling, this.budget) = (problem, problem.Graph, ceiling, budget);
        maker = new PieceMaker(graph);
        rest = new int[graph.NodeCount];
        attachments = new Attachments(1 << (problem.Terminals.Length - 1));
    }

    public static Solution? Solve(Problem problem, Budget budget)
    {
        bool isTooLarge = Math.Pow(3, problem.Terminals.Length - 1) / 2 * problem.Graph.NodeCount > MaxSplits;
        string? reason = Applicability.AgainstBoundedDegree(problem.Rules)
            ?? (isTooLarge ? Applicability.TooManyTerminals(problem) : null);
        if (reason is not null)
        {
            throw Applicability.Refusal(Algorithm.Skeleton, reason, Algorithm.Approximate);
        }

        return BestApproximation.Solve(problem, budget) switch
        {
            { IsOptimal: false } known => Improve(problem, known with { Guarantee = null }, budget),
            var settled => settled,
        };
    }

    /// <summary>Looks only for trees that are cheaper than the one known.</summary>
    public static Solution Improve(Problem problem, Solution known, Budget budget)
    {
        budget.Report(known.Cost, known.LowerBound);
        var search = new SkeletonTree(problem, (int)known.Cost, budget);
        var whole = problem.Terminals.Length > 1 ? search.FindWholeTree() : null;
        if (search.limit != Limit.None)
        {
            return known with { StoppedBy = search.limit };
        }

        var best = whole is null ? known : Solution.OfTree(problem, whole.Nodes())!;
        return best.Proved() with { StoppedBy = Limit.None };
    }

    private Piece? FindWholeTree()
    {
        int[][] pathCosts = [.. problem.Terminals.Select(PathCostsFrom)];
        var pieces = new List<Piece>?[1 << (problem.Terminals.Length - 1)][];
        for (int leaves = 0; ++set < pieces.Length;)
        {
            if (IsStopped())
            {
                return null;
            }

            EstimateRest(pathCosts.Where((_, terminal) => (((set << 1) >> terminal) & 1) == 0));
            if ((set & (set - 1)) == 0)
            {
                Queue(maker.Leaf(problem.Terminals[++leaves]));
            }

            int others = set & (set - 1);
            for (int side = others; side > 0; side = (side - 1) & others)
            {
                attachments.OfferUnion(side, set ^ side);
            }

            for (int side = others; side > 0 && !IsStopped(); side = (side - 1) & others)
            {
                JoinAll(pieces[side], pieces[set ^ side]);
            }

            pieces[set] = FillInPaths();
        }

        return pieces[pieces.Length - 1][problem.Root]?[0];
    }

    /// <summary>The cost of the best path from a terminal to each node, up to the ceiling.</summary>
    private int[] PathCostsFrom(int terminal)
    {
        Queue(maker.Leaf(terminal));
        return Array.ConvertAll(FillInPaths(), paths => paths?[0].Cost ?? ceiling);
    }

    private void EstimateRest(IEnumerable<int[]> pathCostsOfLacking)
    {
        Array.Clear(rest, 0, rest.Length);
        foreach (int[] costs in pathCostsOfLacking)
        {
            for (int node = 0; node < rest.Length; node++)
            {
                rest[node] = Math.Max(rest[node], costs[node]);
            }
        }
    }

    private void JoinAll(List<Piece>?[] firsts, List<Piece>?[] seconds)
    {
        for (int head = 0; head < firsts.Length; head++)
        {
            if (firsts[head] is not { } first || seconds[head] is not { } second)
            {
                continue;
            }

            for (int one = 0; one < first.Count && !IsStopped(); one++)
            {
                foreach (var other in second)
                {
                    if (MayPay(head, first[one].OwnCost + other.OwnCost))
                    {
                        Queue(maker.Join(first[one], other));
                    }
                }
            }
        }
    }

    /// <summary>Extends the queued pieces step by step. Gives the unbeaten ones by head, cheapest first.</summary>
    private List<Piece>?[] FillInPaths()
    {
        var kept = new List<Piece>?[graph.NodeCount];
        bytes += 8L * kept.Length;
        while (heap.Count > 0 && !IsStopped())
        {
            int position = heap.Pop(out _);
            var piece = queued[position]!;
            queued[position] = null;
            var rivals = kept[piece.Head] ??= [];
            if (!MayPay(piece.Head, piece.OwnCost) || maker.IsBeaten(piece, rivals))
            {
                bytes -= piece.Bytes;
                continue;
            }

            rivals.Add(piece);
            OfferAsAttachment(piece);
            foreach (int next in graph.Out[piece.Head])
            {
                Queue(maker.Step(piece, next));
            }
        }

        queued.Clear();
        heap.Clear();
        return kept;
    }

    private void OfferAsAttachment(Piece piece)
    {
        int terminal = Array.IndexOf(problem.Terminals, piece.Head);
        int anchor = terminal > 0 ? 1 << (terminal - 1) : Attachments.Root;
        if (set > 0 && terminal >= 0 && (anchor & set) == 0)
        {
            attachments.Offer(set, piece.Cost - graph.Out.Degree(piece.Head) - 1, anchor);
        }
    }

    /// <summary>Whether a piece with this head and own cost could be part of a best tree below the ceiling.</summary>
    private bool MayPay(int head, int ownCost) => ownCost + rest[head] < ceiling && !attachments.RulesOut(set, ownCost);

    private void Queue(Piece piece)
    {
        if (piece.Cost < ceiling && MayPay(piece.Head, piece.OwnCost))
        {
            // Of two pieces at one cost, the one with more live nodes is the one that may beat the other.
            heap.Push(queued.Count, piece.Cost + (1.0 / (1 + piece.Live.Length)));
            queued.Add(piece);
            bytes += piece.Bytes;
        }
    }

    private bool IsStopped()
    {
        limit = limit == Limit.None ? budget.LimitReached(bytes) : limit;
        return limit != Limit.None;
    }
}
