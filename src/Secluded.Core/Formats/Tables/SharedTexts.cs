namespace Secluded.Formats.Tables;

/// <summary>Gives cells with the same text one string, so that a million rows of "Gi0/1" keep little.</summary>
internal sealed class SharedTexts
{
    private readonly string?[] recent = new string?[4096];

    public string Of(char[] text, int start, int length)
    {
        int hash = 0;
        for (int index = start; index < start + length; index++)
        {
            hash = (hash * 31) + text[index];
        }

        ref string? known = ref recent[hash & (recent.Length - 1)];
        int same = 0;
        while (known?.Length == length && same < length && known[same] == text[start + same])
        {
            same++;
        }

        return same == length ? known! : known = new string(text, start, length);
    }
}
