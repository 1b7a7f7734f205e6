using System.Text.RegularExpressions;

namespace Secluded.Formats.Neighbors;

/// <summary>Reads detailed output, where each neighbour is a run of "key: value" lines.</summary>
internal sealed class DetailEntries(Action<Sighting> add)
{
    private static readonly Regex Field = new(@"^[-+ ]*(?<key>[A-Za-z][A-Za-z0-9 ()-]{0,40}): *(?<value>.*)");
    private static readonly Regex EosPort = new(@"^ *Interface (?<port>\S+) detected \d+ LLDP neighbors");

    // lldpctl puts the kind of an id before it.
    private static readonly Regex IdKind = new("^(mac|ifname|ifalias|local|ip) +");

    private Sighting? entry;
    private string eosPort = "";

    /// <summary>Whether the line is one that only detailed neighbour output has.</summary>
    public static bool IsTypical(string line) =>
        EosPort.IsMatch(line)
        || line.Contains("Port ID (outgoing port)")
        || line.Contains(", via: LLDP")
        || (Field.Match(line) is { Success: true } field && KeyOf(field) == "chassisid");

    /// <summary>Whether the line was understood.</summary>
    public bool Take(string text, int line)
    {
        if (EosPort.Match(text) is { Success: true } heading)
        {
            (entry, eosPort) = (null, heading.Groups["port"].Value);
            return true;
        }

        if (Field.Match(text) is not { Success: true } field)
        {
            return false;
        }

        string key = KeyOf(field);
        string value = ValueOf(field.Groups["value"].Value);
        if (StartsEntry(key, value))
        {
            bool isCdp = key == "deviceid" || value.Contains("via: CDP");
            entry = new Sighting { Line = line, Protocol = isCdp ? "CDP" : "LLDP", LocalPort = eosPort };
            add(entry);
        }

        if (entry is not null)
        {
            Fill(entry, key, value);
        }

        return entry is not null;
    }

    public void End() => (entry, eosPort) = (null, "");

    private static string KeyOf(Match field) => field.Groups["key"].Value.Replace(" ", "").ToLowerInvariant();

    private static string ValueOf(string text) =>
        text is "null" or "-" || text.EndsWith("not advertised", StringComparison.OrdinalIgnoreCase)
            ? ""
            : text.Trim('"');

    private static string FirstPart(string value) => value.Split(',')[0].Trim();

    private static void Fill(Sighting entry, string key, string value)
    {
        switch (key)
        {
            case "deviceid":
                entry.Name = value;
                break;

            // In CDP the device id is what the brief table shows, unless it is only a MAC address.
            case "systemname" or "sysname" when value != "" && (entry.Name == "" || MacAddress.Is(entry.Name)):
                entry.Name = value;
                break;
            case "chassisid":
                entry.ChassisId = IdKind.Replace(value, "");
                break;
            case "localintf" or "localinterface" or "localportid" or "interface" when entry.LocalPort == "":
                entry.LocalPort = FirstPart(value);
                if (value.Split(["(outgoing port):"], StringSplitOptions.None) is [_, var port])
                {
                    entry.Port = port.Trim();
                }

                break;
            case "portid" or "portid(outgoingport)" when entry.Port == "":
                entry.Port = IdKind.Replace(value, "");
                break;
            case "platform":
                entry.Platform = FirstPart(value);
                break;
            case "ip" or "ipv4" or "ipv6" or "ipaddress" or "ipv4address" or "ipv6address" or "address" or "mgmtip"
                or "managementaddress" or "managementipv6address":
                entry.Addresses.Add(value.Split(' ')[0]);
                break;
        }
    }

    private bool StartsEntry(string key, string value) => key switch
    {
        "deviceid" or "localintf" or "localinterface" => true,
        "interface" => value.Contains(", via: "),
        "chassisid" => entry is not { ChassisId: "", Name: "" },
        _ => false,
    };
}
