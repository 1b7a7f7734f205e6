namespace Secluded.Formats.Writers;

/// <summary>
/// Keeps a spreadsheet from running a cell as a formula, by an apostrophe in front. Text that already looks
/// guarded gets one more, so <see cref="Remove"/> always undoes <see cref="Add"/>.
/// </summary>
internal static class FormulaGuard
{
    public static string Add(string text) => IsFormulaAfterApostrophes(text) ? "'" + text : text;

    public static string Remove(string text) =>
        text.Length > 1 && text[0] == '\'' && IsFormulaAfterApostrophes(text) ? text.Substring(1) : text;

    private static bool IsFormulaAfterApostrophes(string text)
    {
        foreach (char letter in text)
        {
            if (letter != '\'')
            {
                return letter is '=' or '+' or '-' or '@' or '\t' or '\r';
            }
        }

        return false;
    }
}
