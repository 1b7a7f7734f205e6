using Secluded.Formats.Neighbors;
using Secluded.Formats.Tables;

namespace Secluded.Formats.Json;

/// <summary>Reads a JSON file as the kind of network that its shape shows it to be.</summary>
internal static class JsonGraphReader
{
    /// <summary>Looks past the first bracket too, since a name or a time stamp may start with one.</summary>
    public static bool Recognizes(InputFile file)
    {
        string start = string.Concat(file.Head.Where(letter => !char.IsWhiteSpace(letter)).Take(2));
        return start is ['{', '"' or '\'' or '}' or '/'] or ['[', '{' or '[' or '"' or ']' or '/'];
    }

    public static void Read(InputFile file, Import import)
    {
        object? root = JsonText.Parse(file);
        if (!BatfishJson.TryRead(file, import, root)
            && !NodeLinkJson.TryRead(file, import, root)
            && !NeighborJson.TryRead(file, import, root))
        {
            Records.ReadLinks(file, import, root);
        }
    }
}
