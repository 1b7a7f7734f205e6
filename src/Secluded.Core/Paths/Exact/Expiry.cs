using System.Runtime.CompilerServices;
using Secluded.Graphs;

namespace Secluded.Paths.Exact;

/// <summary>
/// Finds the live nodes of a label that no best path exposes again. A node is <em>barred</em> from the rest of the
/// path when a way to it from an earlier node, of one hop or two, is shorter and no dearer than any through the
/// label. A live node expires once all that could expose it are barred. That makes its weight a loss for the longer
/// way, which bars more nodes. See docs/solver-paths.md.
/// </summary>
internal sealed class Expiry(Marks marks)
{
    private const int LongestWindow = 32, LongestScan = 64, LargestHub = 4096;

    // The label's last nodes and their costs, by age: the number of hops since.
    private readonly int[] window = new int[LongestWindow];
    private readonly double[] costs = new double[LongestWindow];
    private Note[] notes = [];
    private Region region = null!;
    private Adjacency links = null!;
    private int length, now, liveStamp, shortCut;
    private double dearest;
    private long work;

    /// <summary>
    /// Whether a label with live nodes has to be trimmed in any case, before they leave the window. The quick rule
    /// keeps every node of a one-way chain, and the search would take time in the square of its length.
    /// </summary>
    public static bool IsOverdue(in Label label) =>
        label.Hops % (LongestWindow / 2) == 0 && label.Lives[label.LiveEnd - 1].Hop + (LongestWindow / 4) < label.Hops;

    /// <summary>Drops the expired nodes of the draft label, and gives the work that it took.</summary>
    /// <param name="onward">The links in the direction of the label's search.</param>
    /// <param name="ceiling">No path that costs more is wanted.</param>
    [MethodImpl(Hot.Loop)]
    public long Trim(Labels labels, Adjacency onward, double ceiling)
    {
        ref var label = ref labels[labels.Count];
        Begin();
        (links, liveStamp) = (onward, labels.Stamp + 1);
        dearest = ceiling - label.Cost + label.LiveWeight + marks.PaidWeight;
        LookBack(labels);
        BarNeighborsOfExpired();
        if (Sweep())
        {
            // What the older nodes have barred helps the newer. A third sweep gains next to nothing.
            Sweep();
        }

        for (int place = label.LiveStart; place < label.LiveEnd; place++)
        {
            TryExpire(label.Lives[place].Node);
        }

        labels.DropExpired();
        return work;
    }

    /// <summary>Whether the label that was trimmed last begins no best path through a node.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsBarred(int node) => notes[node].Barred == now || notes[node].Linked > now;

    private void Begin()
    {
        (region, work) = (marks.Leg.Region, 0);
        if (notes.Length < region.Count || now > int.MaxValue / 2 || shortCut > int.MaxValue / 2)
        {
            (notes, now, shortCut) = (new Note[Math.Max(notes.Length, region.Count)], 0, 0);
        }

        now += LongestWindow;
    }

    /// <summary>Goes back along the label past its oldest live node, and notes the age of all it meets.</summary>
    [MethodImpl(Hot.Loop)]
    private void LookBack(Labels labels)
    {
        var notes = this.notes;
        ref var label = ref labels[labels.Count];
        int wanted = Math.Min(LongestWindow, label.Hops - label.Lives[label.LiveEnd - 1].Hop + 2);
        length = 0;
        for (int id = labels.Count; length < wanted; id = labels[id].Parent)
        {
            int node = labels[id].Node, age = now + length;
            if (length > 0 && links.Degree(node) + region.Sees.Degree(node) > LargestHub)
            {
                return;
            }

            (window[length], costs[length]) = (node, labels[id].Cost);
            length++;
            foreach (int watcher in region.Sees[node])
            {
                notes[watcher].Exposed = age;
            }

            foreach (int next in links[node])
            {
                notes[next].Linked = age;
            }

            notes[node].Barred = now;
            work += links.Degree(node) + region.Sees.Degree(node);
        }
    }

    /// <summary>Bars again what had to be barred for the nodes that expired at earlier labels.</summary>
    [MethodImpl(Hot.Loop)]
    private void BarNeighborsOfExpired()
    {
        for (int age = 1; age < length; age++)
        {
            foreach (int watcher in region.Sees[window[age]])
            {
                if (notes[watcher].Exposed == now + age && marks.Stamps[watcher] < liveStamp
                    && region.Weights[watcher] > 0 && region.SeenBy.Degree(watcher) <= LongestScan)
                {
                    work += region.SeenBy.Degree(watcher);
                    foreach (int exposer in region.SeenBy[watcher])
                    {
                        notes[exposer].Barred = now;
                    }
                }
            }
        }
    }

    /// <summary>Goes from newest to oldest, since each expiry helps the older nodes. True if any expired.</summary>
    [MethodImpl(Hot.Loop)]
    private bool Sweep()
    {
        double newerLive = 0;
        bool hasExpired = false;
        for (int age = 0; age < length; age++)
        {
            double loss = costs[0] - costs[age] - newerLive;
            foreach (int via in links[window[age]])
            {
                if (age > 0 && notes[via].Linked == now + age && notes[via].Spent != now && marks.IsOpen(via))
                {
                    BarBeyond(via, age, loss);
                }
            }

            foreach (int watcher in region.Sees[window[age]])
            {
                if (notes[watcher].Exposed == now + age)
                {
                    hasExpired |= TryExpire(watcher);
                    newerLive += IsLive(watcher) ? region.Weights[watcher] : 0;
                }
            }
        }

        return hasExpired;
    }

    /// <summary>Bars the nodes that are better reached by a short cut from the label's node of some age.</summary>
    /// <param name="loss">What the label has paid since then for nodes that its rest does not expose.</param>
    [MethodImpl(Hot.Loop)]
    private void BarBeyond(int via, int age, double loss)
    {
        var (notes, sees, stamps, weights) = (this.notes, region.Sees, marks.Stamps, region.Weights);
        if (sees.Degree(via) + links.Degree(via) > 2 * LongestScan && region.FullCosts[via] > loss)
        {
            return;
        }

        double extra = region.OwnCosts[via];
        int counted = ++shortCut;
        foreach (int watcher in sees[via])
        {
            if (stamps[watcher] < liveStamp && notes[watcher].Exposed < now + age)
            {
                extra += weights[watcher];
                notes[watcher].Counted = counted;
            }
        }

        bool isSpent = true;
        work += sees.Degree(via) + links.Degree(via);
        foreach (int beyond in links[via])
        {
            if (IsBarred(beyond) || region.FullCosts[beyond] > dearest)
            {
                continue;
            }

            // A short cut that saves no hop has to save weight, or two equal ways would bar each other.
            bool savesHop = age > 1 || notes[beyond].Linked != now;
            double allowed = savesHop ? loss : loss - Labels.ClearGain(costs[0] + extra);
            if (extra > allowed && extra <= allowed + region.FullCosts[beyond] && sees.Degree(beyond) <= LongestScan)
            {
                work += sees.Degree(beyond);
                foreach (int watcher in sees[beyond])
                {
                    allowed += notes[watcher].Counted == counted ? weights[watcher] : 0;
                }
            }

            if (extra <= allowed)
            {
                notes[beyond].Barred = now;
            }
            else
            {
                isSpent = false;
            }
        }

        notes[via].Spent = isSpent ? now : 0;
    }

    [MethodImpl(Hot.Loop)]
    private bool TryExpire(int watcher)
    {
        if (!IsLive(watcher))
        {
            return false;
        }

        foreach (int exposer in region.SeenBy[watcher])
        {
            work++;
            if (!IsBarred(exposer) && region.FullCosts[exposer] <= dearest && marks.IsOpen(exposer)
                && !IsBehind(exposer))
            {
                return false;
            }
        }

        marks.Stamps[watcher] = liveStamp - 1;
        return true;
    }

    private bool IsBehind(int node) => region.Arcs is { Tiers: var tiers }
        && (links == region.Sees ? tiers[node] < tiers[window[0]] : tiers[node] > tiers[window[0]]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsLive(int node) => (uint)(marks.Stamps[node] - liveStamp) < 2;

    /// <summary>What is known of a node. A value below <see cref="now"/> is left from an earlier label.</summary>
    private struct Note
    {
        /// <summary><see cref="now"/> plus the age of the oldest node that exposes it, or has a link to it.</summary>
        public int Exposed, Linked;

        /// <summary><see cref="now"/> once it is barred, or once all that it has links to are.</summary>
        public int Barred, Spent;

        /// <summary>The last short cut that had to pay for it.</summary>
        public int Counted;
    }
}
