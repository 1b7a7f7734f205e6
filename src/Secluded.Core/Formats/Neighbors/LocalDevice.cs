using System.Text.RegularExpressions;

namespace Secluded.Formats.Neighbors;

/// <summary>Finds the device that a file is from in the file's name.</summary>
internal static class LocalDevice
{
    private const RegexOptions Words =
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    private const string Command =
        @"((sh|show|get)[-_. ]+)?(lldp(ctl|cli)?|cdp|neighbou?rs)([-_. ]+(n|nei\w*?|det|details?|brief|output))*";

    private static readonly Regex Extension = new(@"\.(txt|text|log|out|output|raw|cfg|cli|json)$", Words);
    private static readonly Regex CommandAtEitherEnd = new($"(^|[-_. ]+){Command}$|^{Command}[-_. ]+", Words);
    private static readonly Regex Platform = new("^(cisco|arista|juniper)_(ios|xe|xr|nxos|eos|junos)$", Words);

    /// <summary>
    /// sw1 for sw1.txt, sw1_show_lldp_neighbors.txt and cdp-sw1.log. Empty where the name holds only the command.
    /// </summary>
    public static string InNameOf(InputFile file)
    {
        string stem = Extension.Replace(file.Name, "");
        string device = CommandAtEitherEnd.Replace(stem, "").Trim();
        return Platform.IsMatch(device) ? stem : device;
    }
}
