using System.Runtime.CompilerServices;
using Secluded.Graphs;

namespace Secluded.Paths.Exact;

/// <summary>What one side of the search knows of a node.</summary>
internal struct Spot
{
    public static readonly Spot Untouched = new()
    {
        LeastCost = double.PositiveInfinity,
        SeenAt = double.PositiveInfinity,
        FirstLabel = -1,
        LastLabel = -1,
    };

    /// <summary>The least cost at which the side has come to the node.</summary>
    public double LeastCost;

    /// <summary>The least cost at which the side has exposed the node.</summary>
    public double SeenAt;

    /// <summary>The ends of the list of its settled labels; -1 while it has none.</summary>
    public int FirstLabel, LastLabel;
}

/// <summary>Where one side of the search has been. The other side reads it as a bound on the rest of the way.</summary>
internal sealed class Territory(Marks marks)
{
    private const int MostRefinements = 4;

    private readonly List<int> touched = [];

    public Spot[] Spots { get; private set; } = [];

    /// <summary>The unpaid weight that this side exposed after the other side had.</summary>
    public double SharedWeight { get; private set; }

    /// <summary>Whether this side has come to a node after the other side had.</summary>
    public bool HasCrossed { get; private set; }

    [MethodImpl(Hot.Loop)]
    public void Clear()
    {
        foreach (int node in touched)
        {
            Spots[node] = Spot.Untouched;
        }

        if (Spots.Length < marks.Leg.Region.Count)
        {
            Spots = new Spot[marks.Leg.Region.Count];
            for (int node = 0; node < Spots.Length; node++)
            {
                Spots[node] = Spot.Untouched;
            }
        }

        touched.Clear();
        (SharedWeight, HasCrossed) = (0, false);
    }

    /// <summary>Records a way to a node that is cheaper than all before.</summary>
    [MethodImpl(Hot.Loop)]
    public void Reach(int node, double cost, Territory other)
    {
        var region = marks.Leg.Region;
        Spot[] spots = Spots, theirs = other.Spots;
        spots[node].LeastCost = cost;
        HasCrossed |= theirs[node].LeastCost < double.PositiveInfinity;
        foreach (int watcher in region.Sees[node])
        {
            ref double seenAt = ref spots[watcher].SeenAt;
            if (seenAt == double.PositiveInfinity)
            {
                touched.Add(watcher);
                if (theirs[watcher].SeenAt < double.PositiveInfinity && marks.Stamps[watcher] != Marks.Paid)
                {
                    SharedWeight += region.Weights[watcher];
                }
            }

            seenAt = cost < seenAt ? cost : seenAt;
        }
    }

    /// <summary>
    /// The most that this side can have paid for the rest of a wanted path that begins with a label of the other
    /// side: the room that the label leaves, plus those of its live nodes that this side exposes for no more than
    /// that. It is infinite where the rest may start outside the territory.
    /// </summary>
    /// <param name="radius">This side has come to every node that it can for less.</param>
    [MethodImpl(Hot.Loop)]
    public double DearestRest(in Label label, double room, double radius)
    {
        double[] weights = marks.Leg.Region.Weights;
        var (spots, lives) = (Spots, label.Lives);
        double overlap = label.LiveWeight;
        for (int round = 0; round < MostRefinements && overlap > 0 && room < radius; round++)
        {
            double dearest = room + overlap, shared = 0;
            for (int place = label.LiveStart, last = label.LiveEnd; place < last; place++)
            {
                int watcher = lives[place].Node;
                shared += spots[watcher].SeenAt <= dearest ? weights[watcher] : 0;
            }

            if (shared >= overlap)
            {
                break;
            }

            overlap = shared;
        }

        return room + overlap < radius ? room + overlap : double.PositiveInfinity;
    }

    /// <summary>Whether this side has come to any of the nodes for at most a cost.</summary>
    [MethodImpl(Hot.Loop)]
    public bool HoldsAny(IntSlice nodes, double cost)
    {
        foreach (int node in nodes)
        {
            if (Spots[node].LeastCost <= cost)
            {
                return true;
            }
        }

        return false;
    }
}
