using Secluded.Exposure;

namespace Secluded.Reports.Pictures;

/// <summary>
/// Chooses what a picture shows: the route, its heaviest neighbours with the rest folded into counts, and a
/// little context. Each exposed node is in exactly one box, and the size is bounded whatever the network.
/// </summary>
internal sealed class Composer
{
    private const int MostRouteNodes = 120;
    private const int MostNeighborsOfOne = 10;
    private const int MostContext = 6;

    /// <summary>Links that close a cycle are what makes a layout slow and a picture tangled.</summary>
    private const int MostCrossLinks = 70;

    private readonly Finding finding;
    private readonly BoxMaker maker;
    private readonly RouteOutline outline;
    private readonly Picture picture;
    private readonly int[] depths;
    private readonly Dictionary<int, Box> neighborBoxes = [];
    private int crossLinks;

    private Composer(Finding finding, ISet<string>? exposedBeside, CancellationToken cancellation)
    {
        this.finding = finding;
        maker = new BoxMaker(finding, exposedBeside);
        outline = new RouteOutline(finding, MostRouteNodes, cancellation);
        picture = new Picture { IsDirected = finding.Graph.IsDirected };
        depths = new int[outline.Parts.Count];
    }

    /// <param name="exposedBeside">The names that the result beside this one exposes, if there is one.</param>
    public static Picture Compose(Finding finding, ISet<string>? exposedBeside, CancellationToken cancellation)
    {
        var composer = new Composer(finding, exposedBeside, cancellation);
        composer.AddRoute();
        composer.AddNeighbors(cancellation);

        // Beside another picture there is no room, and where some exposure is already paid, it would mislead.
        if (exposedBeside is null && finding.Route.Except.Length == 0)
        {
            composer.AddContext();
        }

        return composer.picture;
    }

    /// <summary>The route's boxes come first, so a part's number is its box's too.</summary>
    private void AddRoute()
    {
        picture.Boxes.AddRange(
            outline.Parts.Select(part => part.Count == 1 ? maker.Single(part[0]) : maker.Stretch(part)));
        var links = finding.Links
            .Select(link => (Source: outline.PartOf(link.Source), Target: outline.PartOf(link.Target)))
            .Where(link => link.Source != link.Target)
            .GroupBy(link => (Math.Min(link.Source, link.Target), Math.Max(link.Source, link.Target)))
            .Select(same => same.First())
            .ToList();
        int[] parents = SearchBreadthFirst(links);
        foreach (var (source, target) in links)
        {
            if (parents[source] == target || parents[target] == source || HasRoomForCrossLink())
            {
                bool isBackward = (depths[source], source).CompareTo((depths[target], target)) > 0;
                AddLine(picture.Boxes[source], picture.Boxes[target], Look.Transit, isBackward);
            }
        }
    }

    /// <summary>Sets each part's depth, and gives its parent.</summary>
    private int[] SearchBreadthFirst(List<(int Source, int Target)> links)
    {
        var adjacent = links.Concat(links.Select(link => (Source: link.Target, Target: link.Source)))
            .ToLookup(link => link.Source, link => link.Target);
        int[] parents = [.. depths.Select(_ => -1)];
        var seen = new HashSet<int>();
        foreach (int start in Enumerable.Range(0, depths.Length).Where(seen.Add))
        {
            for (var queue = new Queue<int>([start]); queue.Count > 0;)
            {
                int part = queue.Dequeue();
                foreach (int next in adjacent[part].Where(seen.Add))
                {
                    (parents[next], depths[next]) = (part, depths[part] + 1);
                    queue.Enqueue(next);
                }
            }
        }

        return parents;
    }

    private void AddNeighbors(CancellationToken cancellation)
    {
        var groups = finding.Route.Exposed.Where(node => finding.KindOf(node) == ExposureKind.Neighbor)
            .GroupBy(node => outline.PartOf(finding.ExposersOf(node)[0])).OrderBy(group => group.Key).ToList();
        int quota = MostNeighborsOfOne, room = 32 + outline.Parts.Count;
        while (quota > 1 && groups.Sum(group => Math.Min(group.Count(), quota)) > room)
        {
            quota--;
        }

        foreach (var group in groups)
        {
            cancellation.ThrowIfCancellationRequested();
            AddNeighborsOf(group.Key, group, outline.Parts[group.Key].Count > 1 ? 1 : quota);
        }

        foreach (var (node, box) in neighborBoxes.Select(entry => (entry.Key, entry.Value)))
        {
            int[] exposers = [.. finding.ExposersOf(node).Select(outline.PartOf).Distinct()];
            foreach (int part in exposers.Skip(1).Where(_ => HasRoomForCrossLink()))
            {
                AddLine(picture.Boxes[part], box, Look.Neighbor, isBackward: depths[part] > depths[exposers[0]] + 1);
            }
        }
    }

    /// <param name="quota">How many boxes they may take, the fold included.</param>
    private void AddNeighborsOf(int part, IEnumerable<int> neighbors, int quota)
    {
        var heaviestFirst = Heaviest.First(neighbors, node => finding.Graph.Weights[node], quota);
        int count = neighbors.Count();

        // Beside hundreds, a few names say as much as ten.
        int alone = count <= quota ? count : Math.Min(quota - 1, count > quota * 3 ? 3 : quota);
        var shown = heaviestFirst.Take(alone).ToList();
        var boxes = shown.ConvertAll(node => neighborBoxes[node] = maker.Single(node));
        if (alone < count)
        {
            List<int> rest = [.. heaviestFirst.Skip(alone), .. neighbors.Except(heaviestFirst)];
            boxes.Add(maker.Neighbors(rest, outline.Parts[part], areTheRest: alone > 0));
        }

        for (int index = 0; index < boxes.Count; index++)
        {
            // Many neighbours of a path stand on both sides of their hop, unless a later hop exposes them too.
            bool isBefore = finding.Route.Kind != RouteKind.Tree && boxes.Count > 3 && index % 2 == 1
                && (index >= alone || finding.ExposersOf(shown[index]).Count == 1);
            picture.Boxes.Add(boxes[index]);
            AddLine(picture.Boxes[part], boxes[index], Look.Neighbor, isBefore);
        }
    }

    /// <summary>The heaviest nodes that are just out of sight, at most one behind each neighbour.</summary>
    private void AddContext()
    {
        var graph = finding.Graph;
        var taken = new HashSet<int>();
        var candidates = neighborBoxes.Keys
            .SelectMany(neighbor => graph.Out[neighbor].ToArray()
                .Where(node => finding.KindOf(node) is null).Select(node => (Neighbor: neighbor, Node: node)));
        var chosen = Heaviest.First(candidates, candidate => graph.Weights[candidate.Node], MostContext * 20)
            .Where(candidate => !taken.Contains(candidate.Neighbor)
                && taken.Add(candidate.Node) && taken.Add(candidate.Neighbor));
        foreach (var (neighbor, node) in chosen.Take(MostContext))
        {
            var box = maker.Single(node);
            var near = neighborBoxes[neighbor];
            picture.Boxes.Add(box);
            AddLine(near, box, Look.Context, isBackward: !picture.Lines.Exists(line => line.To == near));
        }
    }

    private bool HasRoomForCrossLink()
    {
        bool hasRoom = crossLinks++ < MostCrossLinks;
        picture.LinksLeftOut += hasRoom ? 0 : 1;
        return hasRoom;
    }

    private void AddLine(Box source, Box target, Look look, bool isBackward) => picture.Lines.Add(
        isBackward ? new Line(target, source, look) { IsBackward = true } : new Line(source, target, look));
}
