using Secluded.Graphs;

namespace Secluded.Formats.Tables;

/// <summary>Rows and columns from anywhere: delimited text, a worksheet, JSON records or piped objects.</summary>
internal abstract class Table(Origin origin)
{
    public const int SampleSize = 200;

    public Origin Origin => origin;

    /// <summary>Whether the first row is known to name the columns.</summary>
    public virtual bool StartsWithHeader => false;

    /// <summary>The text of the first rows, by which the header and the columns are found.</summary>
    public List<string[]> Sample => field ??= ReadSample();

    public abstract Rows Open();

    /// <summary>Opens the table so that the next row is the one after a row of the sample.</summary>
    public Rows OpenAfter(int row)
    {
        var rows = Open();
        for (int skipped = 0; skipped <= row; skipped++)
        {
            rows.Next();
        }

        return rows;
    }

    /// <summary>A cell of the sample; empty past the end of its row.</summary>
    public string Cell(int row, int column) => column < Sample[row].Length ? Sample[row][column] : "";

    public double ShareOfRowsSplit() => Sample.Count(row => row.Length > 1) / (double)Math.Max(1, Sample.Count);

    public bool HasValuesBelow(int row, int column) =>
        Sample.Skip(row + 1).Any(cells => column < cells.Length && cells[column] != "");

    private List<string[]> ReadSample()
    {
        List<string[]> sample = [];
        var rows = Open();
        try
        {
            while (sample.Count < SampleSize && rows.Next())
            {
                sample.Add(rows.Texts());
            }
        }
        catch (SecludedException fault) when (fault.Id == ErrorId.InvalidGraphFile && sample.Count > 0)
        {
            // The delimiter may only be on trial. If it is the right one, reading the table meets the fault again.
        }

        return sample;
    }
}

/// <summary>Steps through the rows of a table that are not blank. Cells are trimmed.</summary>
internal abstract class Rows
{
    /// <summary>The number by which the user finds the row.</summary>
    public int Line { get; protected set; }

    /// <summary>The cells up to the last that is not empty.</summary>
    public int Count { get; protected set; }

    /// <summary>Whether the row starts with a bare #, as a comment or a name may.</summary>
    public bool StartsWithHash { get; protected set; }

    /// <summary>Whether a quoted cell runs on over a line end.</summary>
    public bool SpansLines { get; protected set; }

    public abstract bool Next();

    /// <summary>Null where the cell is empty or outside the row.</summary>
    public abstract object? Value(int column);

    public string Text(int column) => AttributeValues.Text(Value(column));

    public string[] Texts()
    {
        var texts = new string[Count];
        for (int column = 0; column < texts.Length; column++)
        {
            texts[column] = Text(column);
        }

        return texts;
    }

    /// <summary>Whether the cell is neither empty nor a sign for "nothing".</summary>
    public virtual bool HasName(int column) => !MeansNothing(Text(column));

    /// <summary>
    /// Whether the row is a comment, a ruled line, or the header again, as in files that were joined.
    /// </summary>
    public bool IsDecoration(string[] header) => IsCommentOrRule() || Repeats(header);

    public bool IsCommentOrRule() =>
        (Count == 1 && (StartsWithHash || Text(0).StartsWith("```", StringComparison.Ordinal)))
        || (Count > 0 && IsRule(Text(Count - 1)) && Texts().All(IsRuleOrEmpty));

    public bool Repeats(string[] header) =>
        Count == header.Length && Count > 0 && Holds(Count - 1, header[Count - 1]) && Texts().SequenceEqual(header);

    public virtual bool Holds(int column, string text) => Text(column) == text;

    public virtual void AddEnd(int column, LinkBatch links)
    {
        string name = Text(column);
        links.AddEnd(name.ToCharArray(), 0, name.Length);
    }

    public static bool MeansNothing(string text) =>
        text is "" or "-" or "--" or "\u2013" or "\u2014" or "N/A" or "n/a" or "#N/A" or "#REF!" || IsRule(text);

    private static bool IsRule(string text) =>
        text.Length > 2 && text[1] is '-' or '=' && text.Trim('-', '=', '+', ':', ' ').Length == 0;

    private static bool IsRuleOrEmpty(string text) => text is "" or "-" or "--" || IsRule(text);
}
