using System.Text;
using System.Text.RegularExpressions;

namespace Secluded.Formats.Neighbors;

/// <summary>Tells a device's output from what the terminal session added to it.</summary>
internal static class TerminalText
{
    // No device prints a longer line about a neighbour, and the cap bounds the work of every pattern.
    private const int LongestLine = 500;

    private static readonly Regex Noise = new(
        @"\e\[[0-9;?]*[A-Za-z]|\e\][^\a]*\a|\e[=>]|[\0\a]"
        + @"|^\[?(\d{2,4}[-/]\d\d[-/]\d{2,4}[ T]|\w{3} \w{3} [ \d]\d )?\d\d:\d\d:\d\d(\.\d+)?(( \d{4})?\]|:) ");

    private static readonly Regex Pager = new(@"^ ?<?-{2,4} ?\(?[Mm]ore( \d+%)?\)? ?-{2,4}>? ?(\^H| *\^H)*");

    // RP/0/RSP0/CPU0:r1#, admin@r1>, r1(config-if)#, [admin@r1 ~]$ and admin@r1:mgmt:~$ all name r1.
    private static readonly Regex Prompt = new(
        @"^(RP/[\w/]+:|\[?[\w.\\-]+@)?(?<device>\w[\w.-]*)(\([^()]*\))*"
        + @"((?<shell>(:[\w:~/.-]*| [^\s\]]+\])[#>$%]|[$%])|[#>]) *(?<command>.*)",
        RegexOptions.ExplicitCapture);

    private static readonly Regex KnownCommand = new(
        @"^($|(do |run |sudo |net |nv )?(sh(ow?)?|term\w*|lldpctl|lldpcli|exit|quit)\b)");

    // Collectors write the command as a heading, as in "--- show version ---" or "!Command: show version".
    private static readonly Regex Heading = new(
        @"^[-=#!*>`\[ ]*([Cc]ommand: *)?(?<command>sh(ow?)? [a-z].*)", RegexOptions.ExplicitCapture);

    private static readonly Regex NeighborCommand = new(@"\b(lldp|cdp) +(n|ent)|lldpctl|lldpcli .*\bnei");

    /// <summary>The line as it stood on the screen, without colours, time stamps or the pager's question.</summary>
    public static string Clean(string line)
    {
        line = Noise.Replace(line.Length > LongestLine ? line.Substring(0, LongestLine) : line, "");
        if (line.IndexOfAny(['\b', '\t', '\u00A0']) >= 0)
        {
            line = Replay(line);
        }

        return Pager.Replace(line, "").TrimEnd();
    }

    /// <summary>Whether the line gives a command, which comes back in lower case.</summary>
    /// <param name="current">The device so far. After its prompt, any text is a command.</param>
    /// <param name="device">Empty where there is no prompt, or one that may be of the user's own machine.</param>
    public static bool TryReadCommand(string line, string current, out string device, out string command)
    {
        line = line.TrimStart();
        var prompt = Prompt.Match(line);
        (device, command) = (prompt.Groups["device"].Value, prompt.Groups["command"].Value.ToLowerInvariant());
        if (prompt.Success && (device == current || KnownCommand.IsMatch(command)))
        {
            device = prompt.Groups["shell"].Success && !AsksForNeighbors(command) ? "" : device;
            return true;
        }

        (device, command) = ("", Heading.Match(line).Groups["command"].Value.ToLowerInvariant());
        return command != "";
    }

    public static bool AsksForNeighbors(string command) => NeighborCommand.IsMatch(command);

    private static string Replay(string line)
    {
        var screen = new StringBuilder();
        foreach (char typed in line)
        {
            _ = typed switch
            {
                '\b' => screen.Length > 0 ? screen.Remove(screen.Length - 1, 1) : screen,
                '\t' => screen.Append(' ', 8 - (screen.Length % 8)),
                '\u00A0' => screen.Append(' '),
                _ => screen.Append(typed),
            };
        }

        return screen.ToString();
    }
}
