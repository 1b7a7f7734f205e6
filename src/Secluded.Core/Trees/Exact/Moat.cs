using Secluded.Solving;

namespace Secluded.Trees.Exact;

/// <summary>
/// The carriers that reach one terminal over arcs that are paid for. Every tree enters the moat, so the bound rises
/// for as long as each entering arc spends: its own credit, or else the weight of a watcher of its head. One watcher
/// may supply many heads at once. While it supplies just one, that head's arcs from inside the moat gain what is
/// spent as credit, since a tree enters a carrier only once.
/// </summary>
/// <remarks>The rise of the bound serves as a clock, and amounts are settled only when something runs out.</remarks>
internal sealed class Moat
{
    // A hub has thousands of watchers, and weighing them all at each step would take quadratic time.
    private const int MostWatchersWeighed = 12;
    private const int OnCredit = -1;
    private const int Unsupplied = -2;

    private readonly Kernel kernel;
    private readonly int[] inStarts;
    private readonly int[] tails;
    private readonly Member[] members;
    private readonly Supplier[] suppliers;
    private readonly MinHeap events = new();
    private readonly List<int> inside = [];
    private readonly List<int> waiting = [];
    private readonly Stack<int> joining = new();
    private double[] left = [];
    private double[] credits = [];
    private Dual dual = null!;
    private bool[] stopsAt = [];
    private double clock;
    private uint salt;

    public Moat(Kernel kernel)
    {
        this.kernel = kernel;
        (inStarts, tails) = (kernel.In.Starts, kernel.In.Items);
        members = new Member[kernel.Count];
        suppliers = new Supplier[kernel.WatcherCount];
    }

    public int HeadCount { get; private set; }

    public int Size => inside.Count;

    /// <summary>Whether the moat has met one of the carriers at which it stops.</summary>
    public bool HasArrived { get; private set; }

    public double Clock => clock;

    public void Begin(Dual proof, bool[] stops, uint noise)
    {
        (dual, left, credits, stopsAt, salt) = (proof, proof.Left, proof.Credits, stops, noise);
        for (int carrier = 0; carrier < members.Length; carrier++)
        {
            members[carrier].FirstLive = kernel.Exposes.Starts[carrier];
            members[carrier].Offer = -1;
        }
    }

    public void Open(int terminal)
    {
        (clock, HeadCount, HasArrived) = (0, 0, false);
        Join(terminal);
        SupplyWaitingHeads();
    }

    /// <summary>Raises the bound until the next credit or watcher runs out.</summary>
    public void Grow()
    {
        clock = Math.Max(clock, events.MinKey);
        while (events.Count > 0 && events.MinKey <= clock)
        {
            int id = events.Pop(out double time);
            if (id < 0 && suppliers[~id].HeadCount > 0 && suppliers[~id].Empties == time)
            {
                Exhaust(~id);
            }
            else if (id >= 0 && members[id].Supplier == OnCredit && members[id].EnteringArcs > 0)
            {
                Release(id);
                members[id].Spent = members[id].LeastCredit;
                waiting.Add(id);
            }
        }

        SupplyWaitingHeads();
    }

    /// <summary>Writes what was spent and gained into the proof.</summary>
    public void Close()
    {
        foreach (int carrier in inside)
        {
            ref var member = ref members[carrier];
            Release(carrier);
            for (int arc = inStarts[carrier]; member.Spent + member.Gained > 0 && arc < inStarts[carrier + 1]; arc++)
            {
                double change = members[tails[arc]].IsInside ? member.Gained : -member.Spent;
                credits[arc] = Math.Max(0, credits[arc] + change);
            }
        }

        foreach (int carrier in inside)
        {
            members[carrier].IsInside = false;
            for (int at = members[carrier].FirstLive; members[carrier].IsCounted && at < kernel.Exposes.Starts[carrier + 1]; at++)
            {
                ref var supplier = ref suppliers[kernel.Exposes.Items[at]];
                supplier.CarriersInside = supplier.CarriersInCut = 0;
            }
        }

        dual.Bound += clock;
        inside.Clear();
        waiting.Clear();
        events.Clear();
    }

    private void Join(int first)
    {
        joining.Push(first);
        while (joining.Count > 0)
        {
            int carrier = joining.Pop();
            if (members[carrier].IsInside || HasArrived)
            {
                continue;
            }

            if (stopsAt[carrier])
            {
                HasArrived = true;
                continue;
            }

            LeaveCut(carrier);
            ref var member = ref members[carrier];
            member = new Member { IsInside = true, Supplier = Unsupplied, FirstLive = member.FirstLive, Offer = member.Offer };
            inside.Add(carrier);
            bool isOpen = !HasLiveWatcher(carrier);
            for (int arc = inStarts[carrier]; arc < inStarts[carrier + 1]; arc++)
            {
                if (!members[tails[arc]].IsInside)
                {
                    member.EnteringArcs++;
                    if (isOpen && credits[arc] <= 0)
                    {
                        joining.Push(tails[arc]);
                    }
                }
            }

            if (!isOpen)
            {
                member.IsCounted = true;
                CountCarrier(carrier, 1, member.EnteringArcs > 0 ? 1 : 0);
            }

            if (member.EnteringArcs > 0)
            {
                HeadCount++;
                member.IsCreditStale = true;
                waiting.Add(carrier);
            }
        }
    }

    /// <summary>The arcs from a carrier that joins no longer enter the moat.</summary>
    private void LeaveCut(int tail)
    {
        for (int position = kernel.Out.Starts[tail]; position < kernel.Out.Starts[tail + 1]; position++)
        {
            int head = kernel.Out.Items[position];
            ref var member = ref members[head];
            if (!member.IsInside)
            {
                continue;
            }

            Settle(ref member);
            ref double credit = ref credits[kernel.OutArcs[position]];
            member.IsCreditStale |= credit <= member.LeastCredit;

            // Closing adds all that the head has gained, and this arc has no part in the gains so far.
            credit = Math.Max(0, credit - member.Spent) - member.Gained;
            if (--member.EnteringArcs == 0)
            {
                Release(head);
                HeadCount--;
                if (member.IsCounted)
                {
                    CountCarrier(head, 0, -1);
                }
            }
            else if (member.IsCreditStale && member.Supplier >= 0 && Tune.Recheck)
            {
                Release(head);
                waiting.Add(head);
            }
        }
    }

    private void CountCarrier(int carrier, int insideChange, int cutChange)
    {
        for (int at = members[carrier].FirstLive; at < kernel.Exposes.Starts[carrier + 1]; at++)
        {
            ref var supplier = ref suppliers[kernel.Exposes.Items[at]];
            supplier.CarriersInside += insideChange;
            supplier.CarriersInCut += cutChange;
        }
    }

    private bool HasLiveWatcher(int carrier)
    {
        int end = kernel.Exposes.Starts[carrier + 1];
        ref int first = ref members[carrier].FirstLive;
        while (first < end && left[kernel.Exposes.Items[first]] <= 0)
        {
            // Closing no longer passes this watcher.
            ref var supplier = ref suppliers[kernel.Exposes.Items[first++]];
            supplier.CarriersInside = supplier.CarriersInCut = 0;
        }

        return first < end;
    }

    private void SupplyWaitingHeads()
    {
        // All that can join does so first, so that watchers are weighed against the whole cut.
        for (int position = 0; position < waiting.Count && !HasArrived; position++)
        {
            int head = waiting[position];
            if (members[head].EnteringArcs > 0 && !HasCredit(head) && !HasLiveWatcher(head))
            {
                JoinTailsWithoutCredit(head);
            }
        }

        for (int position = 0; position < waiting.Count && !HasArrived; position++)
        {
            int head = waiting[position];
            ref var member = ref members[head];
            if (member.EnteringArcs == 0 || member.Supplier != Unsupplied)
            {
                continue;
            }

            member.Since = clock;
            if (HasCredit(head))
            {
                member.Supplier = OnCredit;
                events.Push(head, clock + (member.LeastCredit - member.Spent));
            }
            else
            {
                Supply(head, ChooseWatcher(head));
            }
        }

        waiting.Clear();
    }

    private bool HasCredit(int head)
    {
        ref var member = ref members[head];
        if (member.IsCreditStale)
        {
            member.IsCreditStale = false;
            member.LeastCredit = double.PositiveInfinity;
            for (int arc = inStarts[head]; arc < inStarts[head + 1]; arc++)
            {
                if (credits[arc] < member.LeastCredit && !members[tails[arc]].IsInside)
                {
                    member.LeastCredit = credits[arc];
                }
            }
        }

        return member.LeastCredit > member.Spent;
    }

    private void JoinTailsWithoutCredit(int head)
    {
        for (int arc = inStarts[head]; arc < inStarts[head + 1]; arc++)
        {
            if (credits[arc] <= members[head].Spent && !members[tails[arc]].IsInside)
            {
                Join(tails[arc]);
            }
        }
    }

    /// <summary>A watcher in use costs nothing more. Else the best serves many heads and few carriers further out.</summary>
    private int ChooseWatcher(int head)
    {
        int offer = members[head].Offer, best = -1;
        if (offer >= 0 && suppliers[offer].HeadCount > 0)
        {
            return offer;
        }

        double bestScore = -1;
        int end = kernel.Exposes.Starts[head + 1];
        for (int at = members[head].FirstLive, weighed = 0; at < end && weighed < MostWatchersWeighed; at++)
        {
            int watcher = kernel.Exposes.Items[at];
            if (left[watcher] <= 0)
            {
                continue;
            }

            ref var supplier = ref suppliers[watcher];
            if (supplier.HeadCount > 0)
            {
                return watcher;
            }

            int outside = kernel.ExposedBy.Degree(watcher) - supplier.CarriersInside;
            double score = (supplier.CarriersInCut + Tune.A) / (outside + Tune.B) * (1 + (Tune.C * Noise.Fraction(watcher, salt)));
            if (Tune.D > 0) score *= Math.Pow(left[watcher] / kernel.Weights[watcher], Tune.D);
            (best, bestScore) = score > bestScore ? (watcher, score) : (best, bestScore);
            weighed++;
        }

        return best;
    }

    private void Supply(int head, int watcher)
    {
        ref var supplier = ref suppliers[watcher];
        if (supplier.HeadCount == 0)
        {
            supplier.Empties = clock + left[watcher];
            supplier.Since = clock;
            events.Push(~watcher, supplier.Empties);
            foreach (int carrier in kernel.ExposedBy[watcher])
            {
                members[carrier].Offer = watcher;
            }
        }
        else if (supplier.HeadCount == 1)
        {
            Settle(ref members[supplier.HeadXor]);
        }

        members[head].Supplier = watcher;
        supplier.HeadCount++;
        supplier.HeadXor ^= head;
    }

    private void Release(int head)
    {
        ref var member = ref members[head];
        Settle(ref member);
        int watcher = member.Supplier;
        member.Supplier = Unsupplied;
        if (watcher < 0)
        {
            return;
        }

        ref var supplier = ref suppliers[watcher];
        supplier.HeadXor ^= head;
        if (--supplier.HeadCount == 1)
        {
            members[supplier.HeadXor].Since = clock;
        }
        else if (supplier.HeadCount == 0)
        {
            // Rounding must not empty a watcher before its time: waiting heads count on it.
            double rest = Math.Max(double.Epsilon, left[watcher] - (clock - supplier.Since));
            left[watcher] = supplier.Empties <= clock ? 0 : rest;
        }
    }

    private void Exhaust(int watcher)
    {
        foreach (int head in kernel.ExposedBy[watcher])
        {
            if (members[head].IsInside && members[head].Supplier == watcher)
            {
                Release(head);
                waiting.Add(head);
            }
        }
    }

    private void Settle(ref Member member)
    {
        if (member.Supplier == OnCredit)
        {
            member.Spent += clock - member.Since;
        }
        else if (member.Supplier >= 0 && suppliers[member.Supplier].HeadCount == 1)
        {
            member.Gained += clock - member.Since;
        }

        member.Since = clock;
    }

    private struct Member
    {
        public bool IsInside;
        public bool IsCounted;
        public bool IsCreditStale;
        public int EnteringArcs;
        public int Supplier;
        public int Offer;
        public int FirstLive;
        public double Since;
        public double Spent;
        public double Gained;
        public double LeastCredit;
    }

    private struct Supplier
    {
        public int HeadCount;
        public int HeadXor;
        public int CarriersInside;
        public int CarriersInCut;
        public double Since;
        public double Empties;
    }
}
