namespace Secluded.Paths.Exact;

/// <summary>Turns the walks that searches find into paths, and prices them afresh.</summary>
internal sealed class Walks(Marks marks)
{
    // Each node's last place in the walk at hand. All are 0 between calls.
    private int[] places = [];

    /// <summary>Offers the path that is left of a walk from source to target when it takes every chord.</summary>
    public void Offer(List<int> walk, Incumbent best)
    {
        var region = marks.Leg.Region;
        int[] path = Straighten(walk, region), stamps = marks.Stamps;
        int exposed = marks.NewStamp();
        double cost = 0;
        for (int place = 1; place < path.Length - 1; place++)
        {
            cost += region.OwnCosts[path[place]];
            foreach (int watcher in region.Sees[path[place]])
            {
                if (stamps[watcher] < exposed)
                {
                    stamps[watcher] = exposed;
                    cost += region.Weights[watcher];
                }
            }
        }

        for (int place = 0; place < path.Length; place++)
        {
            path[place] = region.Nodes[path[place]];
        }

        best.Offer(path, cost);
    }

    private int[] Straighten(List<int> walk, Region region)
    {
        if (places.Length < region.Count)
        {
            places = new int[region.Count];
        }

        for (int place = 0; place < walk.Count; place++)
        {
            places[walk[place]] = place;
        }

        var path = new List<int>(walk.Count) { walk[0] };
        for (int place = 0; place < walk.Count - 1; path.Add(walk[place]))
        {
            foreach (int next in region.Sees[walk[place]])
            {
                place = Math.Max(place, places[next]);
            }
        }

        foreach (int node in walk)
        {
            places[node] = 0;
        }

        return [.. path];
    }
}
