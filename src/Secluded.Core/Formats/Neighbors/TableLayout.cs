using System.Text.RegularExpressions;

namespace Secluded.Formats.Neighbors;

/// <summary>
/// Splits the rows of a brief neighbour table. Rows are read word by word, and the header's columns only settle
/// doubts: long values push the columns aside, and pasted text loses its spacing.
/// </summary>
internal static class TableLayout
{
    private const RegexOptions Words =
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    private const int UsualNameWidth = 20;

    private const string KnownPort = @"([A-Z][a-z]|Gig|Ten|Twe|Hun|Fas|Eth|mgmt|MgmtEth|(Fast|(Ten)?Gigabit)?Ethernet"
        + @"|(Ten|TwentyFive|Forty|(Four)?Hundred)GigE) ?\d([\d/.:]|RS?P|CPU)*";

    private static readonly Regex CiscoHeader = new(@"^Device[ -]ID +(?<local>Local Intr?f)", Words);
    private static readonly Regex EosHeader = new(@"^Port +Neighbor Device ID +Neighbor Port ID", Words);

    private static readonly Regex JunosHeader = new(
        @"^Local ?Interface +(Parent Interface +)?Chassis ?Id +(?<port>Port ?info) +(?<name>System ?Name)",
        Words);

    // A name that fills its column runs into the port, with no space between them.
    private static readonly Regex CiscoRow = new(
        @"^((?<name>\S.*?)(?<! )(?> +)|(?<name>(\S ?){14,}?\S))??(?<local>" + KnownPort + @") +\d+( +(?<rest>.*))?$",
        RegexOptions.ExplicitCapture);

    private static readonly Regex CiscoRowWithOtherPort = new(
        @"^((?<name>\S.*?)(?<! )(?> +))??(?<local>[A-Z][a-z]{1,3} \d[\d/.:]*|[A-Za-z][A-Za-z-]*\d\S*)"
        + @" +\d+( +(?<rest>.*))?$");

    private static readonly Regex LldpRest = new(@"^([BCOPRSTW,]+ +)*(?<port>.*)");

    private static readonly Regex CdpRest = new(
        @"^([A-Za-z]( +|$))*(?<platform>.*?) *(?<port>(Gig|Fas|Ten|Eth|Twe|Two|For|Hun|Ser|\b[A-Za-z]+) \d[\w/.:]*"
        + @"|(?<= )\S+)?$",
        RegexOptions.ExplicitCapture);

    private static readonly Regex EosRow = new(
        @"^(?<local>[A-Za-z]+\d\S*) +((?<name>\S+( \S+)*)  +|(?<name>\S+) )?(?<port>\S.*?) +\d+$");

    private static readonly Regex JunosRow = new(
        @"^(?<local>[a-z]+[-\d]\S*) +((-|[a-z]+-?\d[\d./]*) +)?(?<chassis>\S+)( +(?<rest>.*))?$");

    private static readonly Regex LastColumn = new(@"^(?<port>.*\S)  +(?<name>\S.*)$");
    private static readonly Regex LastWord = new(@"^(?<port>.*) (?<name>\S+)$");

    /// <summary>The sighting in a row with no leading blanks, or null if the text is no row.</summary>
    public delegate Sighting? RowReader(string row, int line);

    /// <summary>How to read the rows under this line, or null if it is no header.</summary>
    public static RowReader? ForHeader(string header)
    {
        bool isAligned = header.Contains("  ");
        if (CiscoHeader.Match(header) is { Success: true } cisco)
        {
            int width = isAligned ? cisco.Groups["local"].Index : UsualNameWidth;
            bool isCdp = header.Contains("Platform");
            return (row, line) => ReadCisco(row, line, width, isCdp);
        }

        if (JunosHeader.Match(header) is { Success: true } junos)
        {
            int portWidth = isAligned ? junos.Groups["name"].Index - junos.Groups["port"].Index : 0;
            return (row, line) => ReadJunos(row, line, portWidth);
        }

        return EosHeader.IsMatch(header) ? ReadEos : null;
    }

    private static Sighting? ReadCisco(string row, int line, int nameWidth, bool isCdp)
    {
        var match = CiscoRow.Match(row) is { Success: true } usual ? usual : CiscoRowWithOtherPort.Match(row);
        if (!match.Success)
        {
            return null;
        }

        string name = match.Groups["name"].Value;

        // IOS XR, and NX-OS in LLDP, keep a space after a cut name. The other tables wrap or use the whole column.
        bool keepsSpace = nameWidth < UsualNameWidth - 3 || (nameWidth > UsualNameWidth && !isCdp);
        var rest = (isCdp ? CdpRest : LldpRest).Match(match.Groups["rest"].Value);
        return new Sighting
        {
            Line = line,
            Protocol = isCdp ? "CDP" : "LLDP",
            Name = name,
            MayBeCut = name.Length == nameWidth || (keepsSpace && name.Length == nameWidth - 1),
            LocalPort = match.Groups["local"].Value,
            Port = rest.Groups["port"].Value,
            Platform = rest.Groups["platform"].Value,
        };
    }

    private static Sighting? ReadEos(string row, int line) => EosRow.Match(row) is { Success: true } match
        ? new Sighting
        {
            Line = line,
            LocalPort = match.Groups["local"].Value,
            Name = match.Groups["name"].Value,
            Port = match.Groups["port"].Value,
        }
        : null;

    private static Sighting? ReadJunos(string row, int line, int portWidth)
    {
        if (JunosRow.Match(row) is not { Success: true } match)
        {
            return null;
        }

        // The port is often a description with spaces, and the name may be missing.
        string rest = match.Groups["rest"].Value;
        var split = LastColumn.Match(rest);
        if (!split.Success && (rest.Length > portWidth || !row.Contains("  ")))
        {
            split = LastWord.Match(rest);
        }

        return new Sighting
        {
            Line = line,
            LocalPort = match.Groups["local"].Value,
            ChassisId = match.Groups["chassis"].Value,
            Port = split.Success ? split.Groups["port"].Value : rest,
            Name = split.Groups["name"].Value,
        };
    }
}
