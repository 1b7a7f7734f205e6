namespace Secluded.Formats.Neighbors;

/// <summary>
/// Reads what NAPALM's get_lldp_neighbors and get_lldp_neighbors_detail return: a list of neighbours for each
/// port. Scripts, Nornir and Ansible wrap that in objects, whose keys are getters or device names.
/// </summary>
internal static class NapalmJson
{
    private static readonly string[] Wrappers = ["result", "results", "out", "data", "devices", "hosts", "facts"];

    /// <summary>The reports in the JSON; none if it is of another kind.</summary>
    public static IEnumerable<NeighborReport> Find(InputFile file, object? json, string device = "")
    {
        if (json is not Dictionary<string, object?> map)
        {
            return [];
        }

        if (map.Values.All(port => port is List<object?> list && list.TrueForAll(IsNeighbor))
            && map.Values.Any(port => port is List<object?> { Count: > 0 })
            && map.Keys.Any(port => port.Any(char.IsDigit)))
        {
            var report = new NeighborReport(file) { Device = device };
            report.Sightings.AddRange(map.SelectMany(port => port.Value.Items().Select(seen => Read(port.Key, seen))));
            return [report];
        }

        string named = (map.Member("get_facts", "facts") ?? map).Member("hostname").Text();
        return map.SelectMany(member =>
            Find(file, member.Value, !IsWrapper(member.Key) ? member.Key : device == "" ? named : device));
    }

    private static bool IsWrapper(string key) =>
        key.Contains("neighbor") || key.Contains("ansible") || key.Contains("napalm") || key is "lldp" or "get_lldp"
        || Wrappers.Contains(key);

    private static bool IsNeighbor(object? item) =>
        item.Member("remote_system_name", "remote_chassis_id") is not null
        || (item.Member("port") is string && item.Has("hostname", "host"));

    private static Sighting Read(string port, object? neighbor) => new()
    {
        LocalPort = port,
        Name = neighbor.Member("remote_system_name", "hostname", "host").Text().Trim(),
        Port = neighbor.Member("remote_port", "port").Text(),
        ChassisId = neighbor.Member("remote_chassis_id").Text(),
    };
}
