using System.Text.RegularExpressions;

namespace Secluded.Formats.Neighbors;

/// <summary>
/// Gives each sighting the best name that the reports prove for it. Names that only look alike stay apart, and
/// the import warns of them.
/// </summary>
internal static class NeighborNames
{
    private static readonly StringComparer AnyCase = StringComparer.OrdinalIgnoreCase;
    private static readonly Regex WithSerial = new(@"^(?<name>[^()]*[^() ])\((?<serial>[A-Za-z0-9]{6,})\)$");
    private static readonly Regex WithCutSerial = new(@"(?<=[^() ])\([A-Z0-9]*$");
    private static readonly Regex PortParts = new(@"^(?<kind>[A-Za-z]{2})[A-Za-z-]* ?(?<number>\d.*?)(\.0)?$");

    public static void Settle(List<NeighborReport> reports, Import import)
    {
        var sightings = reports.SelectMany(report => report.Sightings.Select(seen => (report.Device, seen))).ToList();
        foreach (var (_, seen) in sightings)
        {
            import.Check();
            SplitOffSerial(seen);
        }

        NameByChassis([.. sightings.Select(sighting => sighting.seen)], import);

        // A cable is listed again by the other protocol, in the detailed output, and by the device at its far end.
        var namesAtPort = sightings.Where(sighting => sighting.seen.LocalPort != "")
            .ToLookup(sighting => Key(sighting.Device, sighting.seen.LocalPort), sighting => sighting.seen.Name, AnyCase);
        var farEnds = sightings.Where(sighting => sighting.seen.Port != "")
            .ToLookup(sighting => Key("", sighting.seen.Port) + Key("", sighting.seen.LocalPort), AnyCase);
        foreach (var (device, seen) in sightings)
        {
            import.Check();
            var candidates = namesAtPort[Key(device, seen.LocalPort)];
            if (seen.MayBeCut)
            {
                candidates = candidates.Concat(farEnds[Key("", seen.LocalPort) + Key("", seen.Port)]
                    .Where(far => Completes(far.seen.Name, device) || Completes(device, far.seen.Name))
                    .Select(far => far.Device));
            }

            Complete(seen, candidates);
        }
    }

    private static void SplitOffSerial(Sighting seen)
    {
        if (WithSerial.Match(seen.Name) is { Success: true } match)
        {
            (seen.Name, seen.Serial, seen.MayBeCut) = (match.Groups["name"].Value, match.Groups["serial"].Value, false);
        }
        else if (seen.MayBeCut && WithCutSerial.IsMatch(seen.Name))
        {
            (seen.Name, seen.MayBeCut) = (WithCutSerial.Replace(seen.Name, ""), false);
        }
    }

    /// <summary>A neighbour that gives no name goes by its chassis id, unless another report names that id.</summary>
    private static void NameByChassis(List<Sighting> sightings, Import import)
    {
        var names = new Dictionary<string, string>();
        foreach (var seen in sightings.Where(seen => seen.ChassisId != "" && !IsNameless(seen)))
        {
            import.Check();
            names[MacAddress.KeyOf(seen.ChassisId)] = seen.Name;
        }

        foreach (var seen in sightings.Where(IsNameless))
        {
            import.Check();
            string id = seen.Name != "" ? seen.Name
                : seen.ChassisId != "" ? seen.ChassisId
                : MacAddress.Is(seen.Port) ? seen.Port : "";
            seen.Name = names.TryGetValue(MacAddress.KeyOf(id), out string? name) ? name : names[MacAddress.KeyOf(id)] = id;
            seen.MayBeCut = false;
        }
    }

    private static bool IsNameless(Sighting seen) => seen.Name == "" || MacAddress.Is(seen.Name);

    /// <summary>Takes the one longer name among those that the same cable goes by.</summary>
    private static void Complete(Sighting seen, IEnumerable<string> candidates)
    {
        string[] longer = [.. candidates
            .Where(name => name.Length > seen.Name.Length && seen.Name != ""
                && name.StartsWith(seen.MayBeCut ? seen.Name : seen.Name + ".", StringComparison.OrdinalIgnoreCase))
            .Distinct(AnyCase).OrderBy(name => name.Length)];
        if (longer.Length > 0 && Array.TrueForAll(longer, name => Completes(longer.Last(), name)))
        {
            (seen.Name, seen.MayBeCut) = (longer.Last(), false);
        }
    }

    private static bool Completes(string name, string start) =>
        start != "" && name.StartsWith(start, StringComparison.OrdinalIgnoreCase);

    /// <summary>The same for Gi0/1, Gig 0/1 and GigabitEthernet0/1.</summary>
    private static string Key(string device, string port) =>
        device + "\n" + PortParts.Replace(port, "${kind}${number}");
}
