using System.Text;
using System.Text.RegularExpressions;

namespace Secluded.Tests.Formats;

/// <summary>Damages a file in a few places: bytes, whole words and whole lines.</summary>
internal sealed class Mutator(Random random, string[] donors)
{
    private static readonly string[] Awkward =
    [
        "", "\"", "\"\"", "'", "\\", "\0", "\r", "\n", "\t", " ", "\uFEFF", "\U0001F512", "{", "}", "{}", "[", "]",
        "[]", "<", ">", "(", ")", "&", "&#xD800;", "\\uD800", "#", ",", ";", ":", "|", "-", "--", "*a", "&a ", "<<: ",
        "null", "true", "0", "-1", "1.5", "1e999", "NaN", "2147483647", "99999999999999999999", "\u0663", "/*", "=",
    ];

    private static readonly Regex Word = new("\"[^\"\n]*\"|\\w+|\\s+|.", RegexOptions.Singleline);
    private static readonly Regex Line = new("[^\n]*\n?");

    public byte[] Mutate(string text)
    {
        for (int changes = random.Next(1, 4); changes > 0; changes--)
        {
            text = Change(text, random.Next(3) == 0 ? Line : Word);
        }

        var encoding = random.Next(20) == 0 ? Encoding.Unicode : Encoding.UTF8;
        return random.Next(10) == 0 ? Damage(encoding.GetBytes(text)) : encoding.GetBytes(text);
    }

    public byte[] Damage(byte[] bytes)
    {
        if (bytes.Length == 0 || random.Next(2) == 0)
        {
            return bytes[..random.Next(bytes.Length)];
        }

        bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
        return bytes;
    }

    public T Any<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];

    private string Change(string text, Regex unit)
    {
        var parts = unit.Matches(text = text == "" ? " " : text);
        var part = Any(parts);
        string replacement = random.Next(6) switch
        {
            0 => "",
            1 => part.Value + part.Value,
            2 => Any(parts).Value,
            3 => Any(unit.Matches(Any(donors))).Value,
            4 => Any(Awkward) + part.Value,
            _ => Any(Awkward),
        };
        return text.Remove(part.Index, part.Length).Insert(part.Index, replacement);
    }
}
