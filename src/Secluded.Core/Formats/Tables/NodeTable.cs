using Secluded.Graphs;

namespace Secluded.Formats.Tables;

/// <summary>
/// A table with a row for each node. Its key is the column that names most nodes of the graph; the other columns
/// become attributes.
/// </summary>
internal sealed class NodeTable
{
    private const string Subject = "node row was|node rows were";

    private readonly Table table;
    private readonly int headerRow;
    private readonly string[] header;
    private readonly Dictionary<string, int> lineOf = new(StringComparer.OrdinalIgnoreCase);
    private Func<string, string> rename = name => name;
    private int? key;

    public NodeTable(Table table, ImportOptions options)
    {
        this.table = table;
        headerRow = NodeHeader.FindRow(table, options);
        header = headerRow < 0 ? ["Name", NodeColumns.Weight] : table.Sample[headerRow];
    }

    public bool UsesSemicolons => table.UsesSemicolons;

    /// <summary>Where the row of a node is, once the table is joined; else null.</summary>
    public string? PlaceOf(string name) => lineOf.TryGetValue(name, out int line) ? table.Origin.Place(line) : null;

    public IEnumerable<string> NamesFor(Import import)
    {
        int column = Key(import);
        for (var rows = table.OpenAfter(headerRow); rows.Next();)
        {
            yield return rows.Text(column);
        }
    }

    public void Rename(Func<string, string> change) => rename = change;

    /// <summary>Gives the graph's nodes their attributes. A row that matches no node becomes a node without links.</summary>
    public void Join(Import import)
    {
        var graph = import.Graph;
        int keyColumn = Key(import), linked = graph.NodeCount;
        var columns = AddColumns(graph, keyColumn, import.Options);
        int[] addresses = NodeHeader.AddressColumns(header);
        HashSet<int> seen = [];
        for (var rows = table.OpenAfter(headerRow); rows.Next();)
        {
            import.Check();
            if (NodeOf(rows, keyColumn, linked, import) is not (>= 0 and int node))
            {
                continue;
            }

            SetValues(rows, node, columns, isRepeat: !seen.Add(node), import);
            foreach (int column in addresses)
            {
                graph.AddAddress(node, rows.Text(column));
            }
        }

        NameByColumn(keyColumn, import);
    }

    private int Key(Import import) => key ??= NodeHeader.FindKey(table, headerRow, header, import);

    private AttributeTableBuilder.Column?[] AddColumns(GraphBuilder graph, int keyColumn, ImportOptions options)
    {
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var columns = new AttributeTableBuilder.Column?[header.Length];
        for (int column = 0; column < header.Length; column++)
        {
            bool isUsed = header[column] != "" || table.Sample.Exists(row => column < row.Length && row[column] != "");
            if (isUsed && (column != keyColumn || LinkLayout.IndexOf(header, options.WeightProperty) == column))
            {
                columns[column] = graph.NodeAttributes.Add(LinkTable.UniqueName(header, column, taken));
            }
        }

        return columns;
    }

    /// <summary>Gives -1 for a row to skip.</summary>
    private int NodeOf(Rows rows, int keyColumn, int linked, Import import)
    {
        if ((rows.StartsWithHash && rows.Count == 1) || (rows.Holds(0, header[0]) && rows.Texts().SequenceEqual(header)))
        {
            return -1;
        }

        if (!rows.HasName(keyColumn))
        {
            import.Tally(table.Origin, rows.Line, Subject, "skipped because the name is blank");
            return -1;
        }

        if (rows.Count > header.Length)
        {
            // An unquoted decimal comma would otherwise turn the weight 1,5 into 1.
            throw table.Origin.Invalid(rows.Line, $"the row has {rows.Count} cells, but the header names only "
                + $"{header.Length}. Name every column, and put quotes around a cell that holds the delimiter.");
        }

        string name = rename(rows.Text(keyColumn));
        int node = NodeHeader.Match(import.Graph, name);
        node = node >= 0 ? node : import.Graph.Node(name);
        if (node >= linked)
        {
            import.Tally(table.Origin, rows.Line, "node row matches|node rows match", "no link, and became lone nodes", name);
        }

        lineOf[name] = rows.Line;
        return node;
    }

    private void SetValues(Rows rows, int node, AttributeTableBuilder.Column?[] columns, bool isRepeat, Import import)
    {
        bool differs = false;
        for (int index = 0; index < columns.Length; index++)
        {
            if (columns[index] is { } column && rows.Value(index) is { } value)
            {
                if (isRepeat && column[node] is { } first)
                {
                    differs |= AttributeValues.Text(first) != AttributeValues.Text(value);
                }
                else
                {
                    column.Set(node, value);
                }
            }
        }

        if (differs)
        {
            const string what = "for a node that an earlier row gave other values, which are kept";
            import.Tally(table.Origin, rows.Line, Subject, what, import.Graph.Keys[node]);
        }
    }

    /// <summary>Where links use ids and the table has names as well, the nodes take those.</summary>
    private void NameByColumn(int keyColumn, Import import)
    {
        int named = LinkLayout.IndexOf(header, import.Options.NameProperty ?? "Name");
        import.UsedNameProperty |= named == keyColumn;
        if (named >= 0 && named != keyColumn && import.Options.NameProperty is null
            && HeaderWords.Split(header[keyColumn]) is [.., "id"])
        {
            NodeNaming.ByAttribute(import, header[named]);
        }
    }
}
