namespace Secluded.Formats.Json;

/// <summary>
/// Reads JSON with a list of nodes and a list of links: the node-link form of NetworkX and D3, NetJSON, and their
/// near kin from Cytoscape, vis.js and the JSON Graph Format.
/// </summary>
internal sealed class NodeLinkJson(InputFile file, Import import)
{
    private static readonly string[] LinkLists = ["links", "edges", "adjacency"];
    private static readonly string[] Sources = ["source", "from", "src"];
    private static readonly string[] Targets = ["target", "to", "dst"];
    private static readonly string[] IdKeys = ["id", "key", "name", "label", "hostname"];

    private readonly DeclaredGraph graph = new(file, import);

    // NetworkX writes this key, and in its files a link's "directed" is just an attribute.
    private bool isNetworkX;

    public static bool TryRead(InputFile file, Import import, object? root)
    {
        var holders = (root.Member("collection", "graphs") ?? root).Items()
            .Select(item => item.Has("nodes") ? item : item.Member("elements", "graph", "topology", "data"))
            .Where(holder => holder.Member("nodes") is { } nodes && !nodes.IsScalar())
            .ToList();
        foreach (object? holder in holders)
        {
            new NodeLinkJson(file, import).Read(holder, root);
        }

        return holders.Count > 0;
    }

    /// <summary>Cytoscape keeps all of a node or link under "data".</summary>
    private static object? Unwrap(object? item, string[] keys) => item.Has(keys) ? item : item.Member("data") ?? item;

    /// <summary>NetworkX writes a tuple as a list, and D3 swaps an end for the node itself.</summary>
    private static string IdOf(object? value) => value switch
    {
        List<object?> parts => $"({string.Join(", ", parts.Select(IdOf))})",
        Dictionary<string, object?> => IdOf(value.Member(IdKeys)),
        _ => value.Text(),
    };

    private static IEnumerable<Link> LinksOfAdjacency(object? holder, List<Node> nodes) =>
        nodes.Zip(holder.Member("adjacency").Items(), (node, list) =>
            list.Items().Select(item => new Link(node.Id, item.Member("id"), item, "id", null))).SelectMany(all => all);

    private static bool IsTrue(object? flag) => flag.Text().ToLowerInvariant() is "true" or "1" or "directed";

    private void Read(object? holder, object? root)
    {
        if (!holder.Has(LinkLists))
        {
            throw file.Invalid(0, "it has 'nodes', but no list called 'links' or 'edges'. Give the links one of these "
                + "names; a file of nodes alone goes in -NodePath.");
        }

        isNetworkX = holder.Has("multigraph");
        graph.IsDirected = IsTrue(
            holder.Member("directed") ?? root.Member("directed") ?? holder.Member("options").Member("type"));
        if ((holder.Member("graph").Member("name") ?? holder.Member("label", "name")).Text() is not "" and var name)
        {
            graph.Name = name;
        }

        var nodes = NodesOf(holder.Member("nodes"));
        List<Link> links = holder.Has("adjacency")
            ? [.. LinksOfAdjacency(holder, nodes)]
            : [.. LinkLists.SelectMany(list => holder.Member(list).Items()).Select(LinkOf)];
        bool byPosition = EndsArePositions(nodes, links);
        string[] ids = [.. nodes.Select((node, position) => AddNode(node, position, byPosition))];
        foreach (var link in links)
        {
            import.Check();
            AddLink(link, byPosition ? ids[(long)link.Source!] : IdOf(link.Source),
                byPosition ? ids[(long)link.Target!] : IdOf(link.Target));
        }

        graph.Finish("label", "name");
    }

    private static List<Node> NodesOf(object? nodes) => nodes is Dictionary<string, object?> byId
        ? [.. byId.Select(node => new Node(node.Key, node.Value, null))]
        : [.. nodes.Items().Select(item => Unwrap(item, IdKeys))
            .Select(item => new Node(IdOf(item), item, item.KeyOf(IdKeys)))];

    private Link LinkOf(object? item, int position)
    {
        import.Check();
        if (item is List<object?> { Count: >= 2 } pair)
        {
            return new Link(pair[0], pair[1], pair.ElementAtOrDefault(2), null, null);
        }

        string[] sources = import.Options.SourceProperty is { } source ? [source] : Sources;
        string[] targets = import.Options.TargetProperty is { } target ? [target] : Targets;
        item = Unwrap(item, sources);
        if (position == 0 && !item.Has(sources) && !item.Has(targets))
        {
            throw new SecludedException(ErrorId.AmbiguousColumn, $"The links in '{file.Path}' have no '{sources[0]}' and "
                + $"'{targets[0]}', but: {string.Join(", ", item.Members().Keys.Take(30))}. Name the two ends with "
                + "-SourceProperty and -TargetProperty.");
        }

        return new Link(item.Member(sources), item.Member(targets), item, item.KeyOf(sources), item.KeyOf(targets));
    }

    /// <summary>D3 before version 4 and NetworkX before version 2 name an end by its place in the list of nodes.</summary>
    private bool EndsArePositions(List<Node> nodes, List<Link> links)
    {
        var ends = links.SelectMany(link => new[] { link.Source, link.Target });
        if (!ends.All(end => end is long position && position >= 0 && position < nodes.Count))
        {
            return false;
        }

        var ids = new HashSet<string>(nodes.Select(node => node.Id));
        if (ends.All(end => ids.Contains(end.Text())))
        {
            return false;
        }

        if (ends.Any(end => ids.Contains(end.Text())))
        {
            import.Warn($"Some link ends in '{file.Path}' match no node's id, so all ends were read as positions in the "
                + "list of nodes, from 0. If they are ids, add the missing nodes.");
        }

        return true;
    }

    private string AddNode(Node node, int position, bool byPosition)
    {
        import.Check();

        // Names may repeat where links go by position, so only a real id tells nodes apart.
        bool hasId = node.IdKey?.ToLowerInvariant() is null or "id" or "key";
        string id = node.Id == "" || (byPosition && !hasId) ? ((long)position).Text() : node.Id;
        int added = graph.Declare(id, 0);
        foreach (var (name, value) in node.Item.Members().Attributes())
        {
            if (name == "local_addresses" && !isNetworkX)
            {
                Array.ForEach(value as string[] ?? [value.Text()], address => graph.AddAddress(added, address));
            }
            else if (name != node.IdKey || !hasId)
            {
                graph.OfNodes.Set(added, name, value, isTyped: true);
            }
        }

        return id;
    }

    private void AddLink(Link link, string source, string target)
    {
        if (source == "" || target == "")
        {
            import.Tally(file, 0, "link was|links were", "skipped: an end is missing");
            return;
        }

        bool isDirected = !isNetworkX && link.Item.Member("directed") is bool own ? own : graph.IsDirected;
        int added = graph.Link(graph.End(source, 0), graph.End(target, 0), isDirected);
        var members = link.Item.Members().Where(member => member.Key != link.SourceKey && member.Key != link.TargetKey);
        foreach (var (name, value) in members.Attributes())
        {
            graph.OfLinks.Set(added, name, value, isTyped: true);
        }
    }

    private readonly record struct Node(string Id, object? Item, string? IdKey);

    private readonly record struct Link(
        object? Source, object? Target, object? Item, string? SourceKey, string? TargetKey);
}
