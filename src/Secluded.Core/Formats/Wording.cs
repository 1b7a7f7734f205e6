using Secluded.Graphs;

namespace Secluded.Formats;

/// <summary>Puts counts and users' text into the messages of an import.</summary>
internal static class Wording
{
    /// <param name="forms">Singular and plural, such as "row was|rows were".</param>
    public static string Count(int count, string forms)
    {
        string[] both = forms.Split('|');
        return $"{Limits.Text(count)} {both[count == 1 ? 0 : both.Length - 1]}";
    }

    /// <summary>Cuts long text, and keeps control characters away from the terminal.</summary>
    public static string Quote(string text)
    {
        string shown = text.Length > 80 ? text.Substring(0, 77) + "..." : text;
        return $"'{new string(Array.ConvertAll(shown.ToCharArray(), c => char.IsControl(c) ? ' ' : c))}'";
    }

    /// <summary>A library's message, which may quote any amount of the file, as a short sentence.</summary>
    public static string Cause(string message) =>
        string.Concat(message.Take(200).Select(letter => char.IsControl(letter) ? ' ' : letter)).TrimEnd('.') + ".";

    public static string List(IEnumerable<string> texts, int most = 5) => Join(texts.Select(Quote), ", ", most);

    public static string Join(IEnumerable<string> parts, string separator, int most)
    {
        string[] all = [.. parts];
        string more = all.Length > most ? $" and {Limits.Text(all.Length - most)} more" : "";
        return string.Join(separator, all.Take(most)) + more;
    }
}
