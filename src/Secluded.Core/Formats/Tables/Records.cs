using Secluded.Formats.NetBox;
using Secluded.Graphs;

namespace Secluded.Formats.Tables;

/// <summary>
/// Reads links or nodes from records: JSON objects or piped objects, as trees of dictionaries, lists and values.
/// </summary>
internal static class Records
{
    private static readonly string[] NameKeys =
        ["device", "node", "name", "hostname", "label", "address", "display", "value", "id"];

    /// <summary>Reads a JSON document that is no graph format of its own.</summary>
    public static void ReadLinks(InputFile file, Import import, object? root) =>
        ReadLinks(Unwrap(file, root), new Origin(file.Description, "record"), import);

    public static void ReadNodes(InputFile file, Import import, object? root) => ReadNodes(
        Unwrap(file, root.Member("nodes", "devices", "hosts") ?? root), new Origin(file.Description, "record"), import);

    public static void ReadLinks(List<Dictionary<string, object?>> records, Origin origin, Import import)
    {
        object? first = records.FirstOrDefault();
        if (NetBoxRecords.IsDevice(
            PagedReplies.IsPage(first) ? first.Member("results").Items().FirstOrDefault() : first))
        {
            throw origin.Invalid(0, "these are NetBox's devices, not its cables. Give the cables as the links, and "
                + "the devices to -NodePath (or -Node, for piped links).");
        }

        records = WithoutPages(records, origin, "links", import);
        if (records.Count == 0)
        {
            import.Warn($"There are no links in {origin.Description}.");
        }
        else if (NetBoxRecords.IsCable(records[0]))
        {
            NetBoxRecords.ReadCables(records, origin, import);
        }
        else
        {
            LinkTable.Read(ToTable(records, origin, import), import);
        }
    }

    public static void ReadNodes(List<Dictionary<string, object?>> records, Origin origin, Import import)
    {
        records = WithoutPages(records, origin, "nodes", import);
        if (records.Count > 0)
        {
            records = NetBoxRecords.IsDevice(records[0]) ? records.ConvertAll(NetBoxRecords.Flattened) : records;
            import.NodeTables.Add(new NodeTable(ToTable(records, origin, import), import.Options));
        }
    }

    /// <summary>A nested value as one cell: an object gives its name, a list the names of its items.</summary>
    public static object? Flatten(object? value) => value switch
    {
        Dictionary<string, object?> record =>
            Flatten(NameKeys.Select(key => record.Member(key)).FirstOrDefault(name => name is not null)),
        List<object?> list => list.Select(Flatten).Select(AttributeValues.Text).Where(text => text != "").ToArray()
            is { Length: > 0 } texts ? texts : null,
        _ => value,
    };

    private static List<Dictionary<string, object?>> WithoutPages(
        List<Dictionary<string, object?>> records, Origin origin, string things, Import import) =>
        records.Count == 0 || !PagedReplies.IsPage(records[0]) ? records :
        [
            .. records
                .SelectMany(record =>
                    PagedReplies.IsPage(record) ? import.Gather<PagedReplies>().Open(record, origin, things) : [record])
                .Select(record => record.Members()),
        ];

    /// <summary>The records in a list, or in the one list that objects wrap.</summary>
    private static List<Dictionary<string, object?>> Unwrap(InputFile file, object? root)
    {
        if (root.Member("data") is Dictionary<string, object?> answer && root.Members().Count <= 2)
        {
            root = answer;
        }

        if (root is Dictionary<string, object?> wrapper)
        {
            var lists = wrapper.Values.OfType<List<object?>>().Where(list => list.Count > 0).ToList();
            bool isWhole = PagedReplies.IsPage(wrapper) || NetBoxRecords.IsCable(wrapper)
                || NetBoxRecords.IsDevice(wrapper);
            root = !isWhole && lists is [[Dictionary<string, object?>, ..] only] ? only : (List<object?>)[wrapper];
        }

        return root is List<object?> items
            ? items.ConvertAll(item => item as Dictionary<string, object?> ?? Pair(item) ?? throw NoRecords(file))
            : throw NoRecords(file);
    }

    private static Dictionary<string, object?>? Pair(object? item) =>
        item is List<object?> and [var source, var target, ..]
            ? new() { ["Source"] = source, ["Target"] = target }
            : null;

    private static SecludedException NoRecords(InputFile file) => file.Invalid(
        0, "the JSON holds neither a graph nor a list of records, such as [{\"source\": \"a\", \"target\": \"b\"}].");

    private static MemoryTable ToTable(List<Dictionary<string, object?>> records, Origin origin, Import import)
    {
        var columns = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        List<object?> header = [];
        foreach (string name in records.SelectMany(record => record.Keys).Where(name => !columns.ContainsKey(name)))
        {
            columns[name] = header.Count < Limits.Columns
                ? header.Count
                : throw Limits.Exceeded(Limits.Columns, "columns");
            header.Add(name);
        }

        if ((long)header.Count * records.Count > Limits.Cells)
        {
            throw Limits.Exceeded(Limits.Cells, "attribute cells (rows times columns)");
        }

        var table = new MemoryTable(origin, startsWithHeader: true);
        table.Add(0, [.. header]);
        for (int index = 0; index < records.Count; index++)
        {
            import.Check();
            var cells = new object?[header.Count];
            foreach (var field in records[index])
            {
                cells[columns[field.Key]] ??= Flatten(field.Value);
            }

            table.Add(index + 1, cells);
        }

        return table;
    }
}
