namespace Secluded.Formats.NetBox;

/// <summary>A port with a cable on it, and the ways in which a signal goes on from it.</summary>
internal sealed class Port(Device owner, CableEnd end)
{
    public Device Owner => owner;

    public CableEnd End => end;

    public PortKind Kind { get; set; } = end.Kind;

    /// <summary>Whether a signal starts and stops here.</summary>
    public bool IsInterface => Kind is PortKind.Interface or PortKind.Unknown;

    /// <summary>The ports at the other end of its cable.</summary>
    public List<(Port Far, Cable Cable)> Cabled { get; } = [];

    /// <summary>The ports on the other side of its panel or circuit.</summary>
    public List<Port> Through { get; } = [];

    /// <summary>For a front port that shares a rear port with others, which strand is its own; else null.</summary>
    public string? Strand { get; set; }
}
