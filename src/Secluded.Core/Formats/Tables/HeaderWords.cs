namespace Secluded.Formats.Tables;

/// <summary>Reads column names by their words, so that "A-End Device", "a_device" and "DeviceA" are alike.</summary>
internal static class HeaderWords
{
    public const int DeviceRank = 7;

    /// <summary>In lower case, split at punctuation, capitals and digits.</summary>
    public static List<string> Split(string header)
    {
        List<string> words = [];
        for (int index = 0, start = 0; index <= header.Length; index++)
        {
            bool inWord = index < header.Length && char.IsLetterOrDigit(header[index]);
            if (index > start && (!inWord || StartsWord(header, index)))
            {
                AddWord(words, header.Substring(start, index - start).ToLowerInvariant());
                start = index;
            }

            start = inWord ? start : index + 1;
        }

        return words;
    }

    /// <summary>The words joined again: "Side A_Device" gives "sideadevice".</summary>
    public static string Key(string header) => string.Concat(Split(header));

    /// <summary>
    /// How well words describe a column of node names: <see cref="DeviceRank"/> for a device or its name, less for an
    /// id, an address or a place, 1 for unknown words, and 0 for a port or another property.
    /// </summary>
    public static int Rank(List<string> words)
    {
        int rank = DeviceRank;
        foreach (string word in words)
        {
            rank = Math.Min(rank, RankOf(word));
        }

        // Beside "side_a_device", "side_a_name" is the name of something else.
        return words is ["name"] or ["side" or "end", "name"] ? rank - 1 : rank;
    }

    /// <summary>Whether a name that fits a header is one that nobody gives to a device.</summary>
    public static bool IsOnlyForColumns(string name) => name.Contains(' ')
        || Split(name).Exists(word => IsIn(word, " source src from device node vertex name hostname id side "));

    public static bool IsIn(string word, string list) => list.IndexOf(" " + word + " ", StringComparison.Ordinal) >= 0;

    private static int RankOf(string word) =>
        IsIn(word, " device dev devices node host hostname name switch sw router rtr system sys sysname equipment ne "
            + "element network asset vertex server appliance ci side end endpoint point gerät geraet knoten "
            + "équipement equipement equipo dispositivo nodo noeud lldp cdp fqdn ") ? DeviceRank
        : IsIn(word, " id key label chassis ") ? 5
        : IsIn(word, " ip address addr ipaddress mac as asn mgmt management ") ? 4
        : IsIn(word, " site city pop location station ") ? 3
        : IsIn(word, " port interface int intf intrfce if iface ifname type role status slot speed vlan "
            + "connector termination model platform vendor rack lat lon latitude longitude date time enabled count "
            + "description desc weight cost capability capabilities serial version os ") ? 0
        : 1;

    private static bool StartsWord(string text, int index)
    {
        char before = text[index - 1], letter = text[index];
        return char.IsDigit(before) != char.IsDigit(letter)
            || (char.IsUpper(letter)
                && (char.IsLower(before) || (index + 1 < text.Length && char.IsLower(text[index + 1]))));
    }

    /// <summary>Also splits words that were run together, such as "srcdevice" and "nodeb".</summary>
    private static void AddWord(List<string> words, string word)
    {
        for (int cut = 1; cut < word.Length && word.Length is > 4 and < 24 && RankOf(word) == 1; cut++)
        {
            string first = word.Substring(0, cut), second = word.Substring(cut);
            if ((EndColumns.IsSide(first) && second.Length > 3 && RankOf(second) != 1)
                || (EndColumns.IsSide(second) && first.Length > 3 && RankOf(first) == DeviceRank))
            {
                words.Add(first);
                word = second;
                break;
            }
        }

        words.Add(word);
    }
}
