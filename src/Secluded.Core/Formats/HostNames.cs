namespace Secluded.Formats;

/// <summary>Tells host names with a domain from other names with a dot.</summary>
internal static class HostNames
{
    /// <summary>Where the domain's first dot is; -1 in a bare name, an IP or MAC address, or free text.</summary>
    public static int DomainStart(string name)
    {
        int dot = name.IndexOf('.');
        return dot > 0 && IsQualified(name, dot) ? dot : -1;
    }

    private static bool IsQualified(string name, int dot)
    {
        string[] labels = name.TrimEnd('.').Split('.');
        bool isMac = labels.Length == 3 && Array.TrueForAll(labels, part => part.Length == 4 && part.All(Uri.IsHexDigit));
        bool startsWithAddress = labels.Length >= 4 && labels.Take(4).All(part => byte.TryParse(part, out _));
        return !isMac && !startsWithAddress
            && name.IndexOf(':') < 0
            && name.Skip(dot).All(letter => char.IsLetterOrDigit(letter) || letter is '.' or '-' or '_')
            && (labels.Length == 1 || (labels[labels.Length - 1] is [var initial, ..] && char.IsLetter(initial)));
    }
}
