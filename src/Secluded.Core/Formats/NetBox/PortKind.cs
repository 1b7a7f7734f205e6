using Secluded.Formats.Tables;

namespace Secluded.Formats.NetBox;

internal enum PortKind
{
    /// <summary>The data does not say. It counts as an interface unless it proves to be a panel's.</summary>
    Unknown,
    Interface,
    Front,
    Rear,
    Circuit,
    Power,
    Console,
}

/// <summary>Tells what kind of port a cable ends on.</summary>
internal static class PortKinds
{
    /// <summary>From a type in any spelling: dcim.frontport, Front Port, FrontPortType, front-ports.</summary>
    public static PortKind OfType(string type)
    {
        bool Has(string word) => type.IndexOf(word, StringComparison.OrdinalIgnoreCase) >= 0;
        return Has("power") ? PortKind.Power
            : Has("console") ? PortKind.Console
            : Has("front") ? PortKind.Front
            : Has("rear") ? PortKind.Rear
            : Has("circuit") ? PortKind.Circuit
            : Has("interface") ? PortKind.Interface
            : PortKind.Unknown;
    }

    /// <summary>From a port's name, which is all that NetBox's CSV export has.</summary>
    public static PortKind OfName(string port) => HeaderWords.Split(port) switch
    {
        ["psu" or "ps" or "power" or "pwr" or "outlet", ..] => PortKind.Power,
        ["console" or "con" or "tty", ..] => PortKind.Console,
        var words when words.Contains("front") => PortKind.Front,
        var words when words.Contains("rear") => PortKind.Rear,
        _ => PortKind.Unknown,
    };
}
