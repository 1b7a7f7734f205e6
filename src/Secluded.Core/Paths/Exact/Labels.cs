using System.Runtime.CompilerServices;
using Secluded.Exposure;
using Secluded.Graphs;

namespace Secluded.Paths.Exact;

/// <summary>The settled labels of one side. One more, the draft, is on trial until it is settled or replaced.</summary>
internal sealed class Labels(Marks marks, bool isForward)
{
    private const int LabelBytes = 48, LiveBytes = 16, LargestPage = 1 << 19, LongestScan = 32;

    private Label[] items = new Label[64];
    private Live[] page = new Live[256];
    private int liveCount;
    private long pageBytes;

    public int Count { get; private set; }

    /// <summary>
    /// The stamp of the nodes that have expired at the draft. Its older live nodes have the next, and those that its
    /// last hop exposed the one after.
    /// </summary>
    public int Stamp { get; private set; }

    /// <summary>With room to grow: an array that doubles holds its old and new items at once.</summary>
    public long Bytes => (3L * items.Length * LabelBytes) + pageBytes;

    public ref Label this[int id] => ref items[id];

    /// <summary>A saving that cannot be due to rounding in sums of up to this size.</summary>
    public static double ClearGain(double size) => (size * Costs.Tolerance) + double.Epsilon;

    public void Clear()
    {
        // Old labels would keep their pages alive.
        Array.Clear(items, 0, Math.Min(Count + 1, items.Length));
        (Count, liveCount, pageBytes) = (0, 0, (long)page.Length * LiveBytes);
    }

    /// <summary>
    /// Makes the draft, and stamps its live nodes. One expires when the short cut through it costs no more than the
    /// draft has sunk: all that it paid, less the live nodes that are newer.
    /// </summary>
    [MethodImpl(Hot.Loop)]
    public ref Label Draft(Step step, ref long work)
    {
        var (node, parentId, cost) = step;
        if (Count == items.Length)
        {
            Array.Resize(ref items, 2 * Count);
        }

        int stamp = Stamp = marks.NewStamp();
        ref var label = ref items[Count];
        label = new Label { Node = node, Parent = parentId, Cost = cost };
        if (parentId < 0)
        {
            return ref label;
        }

        ref var parent = ref items[parentId];
        var region = marks.Leg.Region;
        var sees = region.Sees[node];
        if (liveCount + parent.LiveCount + sees.Count > page.Length)
        {
            TurnPage(parent.LiveCount + sees.Count);
        }

        Live[] lives = page, inherited = parent.Lives;
        int[] stamps = marks.Stamps;
        double[] weights = region.Weights;
        for (int place = parent.LiveStart, last = parent.LiveEnd; place < last; place++)
        {
            stamps[inherited[place].Node] = stamp + 1;
        }

        int end = liveCount, hops = parent.Hops + 1;
        double weight = 0;
        foreach (int watcher in sees)
        {
            if (stamps[watcher] < stamp && weights[watcher] > 0)
            {
                stamps[watcher] = stamp + 2;
                lives[end++] = new Live(watcher, hops);
                weight += weights[watcher];
            }
        }

        // All that expose the node just passed would make a chord, if they can be reached from it.
        int passed = !isForward || region.IsTwoWay(parent.Node) ? parent.Node : -1;
        double sunk = 0;
        for (int place = parent.LiveStart, last = parent.LiveEnd, hop = -1; place < last; place++)
        {
            var live = inherited[place];
            if (live.Hop != hop)
            {
                // A short cut that saves no hop has to save weight.
                hop = live.Hop;
                sunk = hop + 2 <= hops ? cost - weight : cost - weight - ClearGain(cost);
            }

            if (live.ShortCut <= sunk || live.Node == passed)
            {
                stamps[live.Node] = stamp;
            }
            else
            {
                lives[end++] = live;
                weight += weights[live.Node];
            }
        }

        (label.Hops, label.LiveWeight) = (hops, weight);
        (label.Lives, label.LiveStart, label.LiveCount) = (lives, liveCount, end - liveCount);
        work += parent.LiveCount + sees.Count;
        return ref label;
    }

    /// <summary>Forgets those of the draft's live nodes that have lost their stamp.</summary>
    [MethodImpl(Hot.Loop)]
    public void DropExpired()
    {
        ref var label = ref items[Count];
        var lives = label.Lives;
        int[] stamps = marks.Stamps;
        double[] weights = marks.Leg.Region.Weights;
        int end = label.LiveStart;
        double weight = 0;
        for (int place = label.LiveStart, last = label.LiveEnd; place < last; place++)
        {
            if (stamps[lives[place].Node] > Stamp)
            {
                weight += weights[lives[place].Node];
                lives[end++] = lives[place];
            }
        }

        (label.LiveCount, label.LiveWeight) = (end - label.LiveStart, weight);
    }

    /// <summary>
    /// Whether a rival is no dearer than the draft even after paying for the live nodes that only the draft has.
    /// Whatever follows the draft then follows that rival as well.
    /// </summary>
    /// <param name="leadOfLonger">How much cheaper a rival with more hops has to be.</param>
    [MethodImpl(Hot.Loop)]
    public bool IsDominated(int firstRival, double leadOfLonger, ref long work)
    {
        ref var label = ref items[Count];
        int[] stamps = marks.Stamps;
        double[] weights = marks.Leg.Region.Weights;
        double sunk = label.Cost - label.LiveWeight, rounding = label.Cost * Incumbent.Rounding;
        int stamp = Stamp;
        for (int id = firstRival; id >= 0; id = items[id].NextRival)
        {
            ref var rival = ref items[id];
            double lead = sunk - (rival.Cost - rival.LiveWeight);
            lead += rival.Hops <= label.Hops ? rounding : -leadOfLonger;
            var lives = rival.Lives;
            int place = rival.LiveEnd, first = rival.LiveStart;
            while (lead >= 0 && place > first)
            {
                int watcher = lives[--place].Node;
                lead -= stamps[watcher] > stamp ? 0 : weights[watcher];
            }

            work += 2 + rival.LiveEnd - place;
            if (lead >= 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Keeps the draft, behind the last of its rivals if it has any, and gives its id.</summary>
    [MethodImpl(Hot.Loop)]
    public int Settle(int lastRival, ref long work)
    {
        ref var label = ref items[Count];
        for (int place = label.LiveStart; place < label.LiveEnd && page[place].Hop == label.Hops; place++)
        {
            page[place].ShortCut = label.Cost + PriceOfShortCut(page[place].Node, ref work);
        }

        if (lastRival >= 0)
        {
            items[lastRival].NextRival = Count;
        }

        items[Count].NextRival = -1;
        liveCount += items[Count].LiveCount;
        return Count++;
    }

    /// <summary>Adds the nodes of a label to a walk, from its last back to the start.</summary>
    public void Trace(int id, List<int> walk)
    {
        for (; id >= 0; id = items[id].Parent)
        {
            walk.Add(items[id].Node);
        }
    }

    /// <summary>The most that a short cut through a node just exposed adds to a path that meets it again.</summary>
    [MethodImpl(Hot.Loop)]
    private double PriceOfShortCut(int via, ref long work)
    {
        var region = marks.Leg.Region;
        if (!region.IsTwoWay(via) || !marks.IsOpen(via))
        {
            return double.PositiveInfinity;
        }

        var sees = region.Sees[via];
        if (sees.Count > LongestScan)
        {
            return region.FullCosts[via];
        }

        int[] stamps = marks.Stamps;
        double[] weights = region.Weights;

        // Without arcs, the node that meets it again is among these, and the path pays for that one anyway. So the
        // lightest is held back. To subtract it later would lose a light price beside a huge weight.
        double price = region.OwnCosts[via], lightest = region.IsDirected ? 0 : -1;
        foreach (int watcher in sees)
        {
            if (stamps[watcher] < Stamp || stamps[watcher] == Marks.Paid)
            {
                double weight = stamps[watcher] == Marks.Paid ? 0 : weights[watcher];
                price += lightest < 0 ? 0 : weight > lightest ? weight : lightest;
                lightest = lightest < 0 || weight < lightest ? weight : lightest;
            }
        }

        work += sees.Count;
        return lightest < 0 ? double.NegativeInfinity : price;
    }

    /// <summary>Pages, unlike one array that doubles, can fill nearly all the memory that the query may use.</summary>
    private void TurnPage(int needed)
    {
        (page, liveCount) = (new Live[Math.Max(2 * needed, Math.Min(2 * page.Length, LargestPage))], 0);
        pageBytes += (long)page.Length * LiveBytes;
    }
}
