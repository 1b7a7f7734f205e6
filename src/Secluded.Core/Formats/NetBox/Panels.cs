using Secluded.Formats.Tables;

namespace Secluded.Formats.NetBox;

/// <summary>
/// Joins the ports inside a patch panel or a circuit. A list of cables seldom says how, so names decide.
/// </summary>
internal static class Panels
{
    /// <param name="ports">All the cabled ports of one device or circuit.</param>
    public static void Wire(List<Port> ports)
    {
        if (ports.FindAll(port => port.Kind == PortKind.Circuit) is [var a, var z])
        {
            Join(a, z);
        }

        var fronts = ports.FindAll(port => port is { Kind: PortKind.Front, End.Port: not "" });
        var rears = ports.FindAll(port => port is { Kind: PortKind.Rear, End.Port: not "" });
        var rearNamed = rears.ToLookup(rear => rear.End.Port);
        foreach (var front in fronts.Where(front => front.End.RearPort != ""))
        {
            if (rearNamed[front.End.RearPort].FirstOrDefault() is { } rear)
            {
                Join(front, rear);
            }
        }

        var unmapped = fronts.FindAll(front => front.End.RearPort == "");
        Pair(unmapped, rears, port => port.End.Port);
        Pair(unmapped, rears.FindAll(rear => !IsTrunk(rear)), WithoutSide);
        Pair(unmapped, rears.FindAll(rear => !IsTrunk(rear)), Numbers);
        if (rears is [{ Through.Count: 0 } trunk] && IsTrunk(trunk))
        {
            unmapped.ForEach(front => Join(front, trunk));
        }

        foreach (var front in fronts.Where(front =>
            front.Through is [var rear] && (IsTrunk(rear) || rear.Through.Count > 1)))
        {
            front.Strand = front.End.Position != "" ? front.End.Position : WithoutSide(front);
        }
    }

    /// <summary>
    /// In data without kinds, a numbered port with two cables is a front and a rear port of one name, since an
    /// interface takes one cable. Its device is then a panel.
    /// </summary>
    public static bool LooksLikePanel(List<Port> ports) =>
        ports.TrueForAll(port =>
            port.Kind == PortKind.Unknown && Numbers(port) != "" && WithoutSide(port) == Numbers(port))
        && ports.Exists(port => port.Cabled.Select(link => link.Cable).Distinct().Count() == 2);

    private static void Join(Port first, Port second)
    {
        first.Through.Add(second);
        second.Through.Add(first);
    }

    /// <summary>Joins a front and a rear port that are still free, where they alone have their key.</summary>
    private static void Pair(List<Port> fronts, List<Port> rears, Func<Port, string> key)
    {
        var rearsWith = rears.ToLookup(key);
        foreach (var group in fronts.GroupBy(key))
        {
            if (group.ToArray() is [{ Through.Count: 0 } front]
                && rearsWith[group.Key].ToArray() is [{ Through.Count: 0 } rear])
            {
                Join(front, rear);
            }
        }
    }

    /// <summary>A rear port that carries the strands of many front ports.</summary>
    private static bool IsTrunk(Port rear) => Numbers(rear) == ""
        || HeaderWords.Split(rear.End.Port)
            .Exists(word => HeaderWords.IsIn(word, " mpo mtp trunk splice line com mux "));

    private static IEnumerable<string> Words(Port port) =>
        HeaderWords.Split(port.End.Port)
            .Select(word => char.IsDigit(word[0]) ? word.TrimStart('0').PadLeft(1, '0') : word);

    /// <summary>"Front Port 01" and "R1" both give "1".</summary>
    private static string WithoutSide(Port port) =>
        string.Join("/", Words(port).Where(word => !HeaderWords.IsIn(word, " front rear back port f r p fp rp ")));

    private static string Numbers(Port port) => string.Join("/", Words(port).Where(word => char.IsDigit(word[0])));
}
