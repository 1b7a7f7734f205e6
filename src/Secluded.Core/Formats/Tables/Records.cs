using Secluded.Graphs;

namespace Secluded.Formats.Tables;

/// <summary>
/// Reads links or nodes from records: JSON objects or piped objects, as trees of dictionaries, lists and values.
/// </summary>
internal static class Records
{
    /// <summary>Reads a JSON document that is no graph format of its own.</summary>
    public static void ReadLinks(InputFile file, Import import, object? root) =>
        ReadLinks(Unwrap(file, root), new Origin(file.Description, "record"), import);

    public static void ReadLinks(List<Dictionary<string, object?>> records, Origin origin, Import import)
    {
        if (records.Count == 0)
        {
            import.Warn($"There are no links in {origin.Description}.");
            return;
        }

        LinkTable.Read(ToTable(records, origin, import), import);
    }

    public static void ReadNodes(List<Dictionary<string, object?>> records, Origin origin, Import import)
    {
        if (records.Count > 0)
        {
            import.NodeTables.Add(new NodeTable(ToTable(records, origin, import), import.Options));
        }
    }

    /// <summary>A nested value as one cell: an object gives its name, a list the names of its items.</summary>
    public static object? Flatten(object? value) => value switch
    {
        Dictionary<string, object?> record => NameOf(record),
        List<object?> list => list.Select(Flatten).Select(AttributeValues.Text).Where(text => text != "").ToArray()
            is { Length: > 0 } texts ? texts : null,
        _ => value,
    };

    private static object? NameOf(Dictionary<string, object?> record)
    {
        foreach (string key in (string[])["name", "hostname", "label", "address", "display", "device", "node", "value", "id"])
        {
            if (record.FirstOrDefault(field => key.Equals(field.Key, StringComparison.OrdinalIgnoreCase)).Value is { } name)
            {
                return Flatten(name);
            }
        }

        return null;
    }

    /// <summary>The records in a list, or in the one list that an object wraps.</summary>
    private static List<Dictionary<string, object?>> Unwrap(InputFile file, object? root)
    {
        if (root is Dictionary<string, object?> wrapper)
        {
            var lists = wrapper.Values.OfType<List<object?>>().Where(list => list.Count > 0).ToList();
            root = lists is [[Dictionary<string, object?>, ..] only] ? only : (List<object?>)[wrapper];
        }

        return root is List<object?> items
            ? items.ConvertAll(item => item as Dictionary<string, object?> ?? Pair(item) ?? throw NoRecords(file))
            : throw NoRecords(file);
    }

    private static Dictionary<string, object?>? Pair(object? item) =>
        item is List<object?> and [var source, var target, ..] ? new() { ["Source"] = source, ["Target"] = target } : null;

    private static SecludedException NoRecords(InputFile file) => file.Invalid(
        0, "the JSON holds neither a graph nor a list of records, such as [{\"source\": \"a\", \"target\": \"b\"}].");

    private static MemoryTable ToTable(List<Dictionary<string, object?>> records, Origin origin, Import import)
    {
        var columns = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        List<object?> header = [];
        foreach (string name in records.SelectMany(record => record.Keys).Where(name => !columns.ContainsKey(name)))
        {
            columns[name] = header.Count < Limits.Columns ? header.Count : throw Limits.Exceeded(Limits.Columns, "columns");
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
