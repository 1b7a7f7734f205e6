namespace Secluded.Formats.Tables;

/// <summary>Joins a header of two rows, where "A-End" and "B-End" each span "Rack, Device, Port".</summary>
internal static class StackedHeader
{
    /// <summary>The columns' whole names, or null where the rows are not such a header.</summary>
    public static string[]? Join(string[] upper, string[] lower)
    {
        bool hasSpan = false;
        for (int column = 1; column < lower.Length; column++)
        {
            hasSpan |= lower[column] != "" && (column >= upper.Length || upper[column] == "");
        }

        return hasSpan && upper.Length > 2 ? JoinSpans(upper, lower) : null;
    }

    private static string[]? JoinSpans(string[] upper, string[] lower)
    {
        if (!lower.Any(cell => RankOf(cell) == 0 && !cell.Any(char.IsDigit)) || EndColumns.Find(upper).Count == 0)
        {
            return null;
        }

        var joined = new string[Math.Max(upper.Length, lower.Length)];
        string span = "";
        for (int column = 0; column < joined.Length; column++)
        {
            string above = column < upper.Length ? upper[column] : "", own = column < lower.Length ? lower[column] : "";
            span = above == "" ? span : above;
            joined[column] = own == "" || own == above ? above : $"{span} {own}".Trim();
        }

        bool IsNamedBelow(int column) => column < lower.Length && RankOf(lower[column]) > 1;
        return EndColumns.Find(joined) is [var ends, ..] && IsNamedBelow(ends.Source) && IsNamedBelow(ends.Target)
            ? joined
            : null;
    }

    private static int RankOf(string cell) => HeaderWords.Split(cell) is [_, ..] words ? HeaderWords.Rank(words) : 1;
}
