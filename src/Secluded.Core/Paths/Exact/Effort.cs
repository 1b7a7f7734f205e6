namespace Secluded.Paths.Exact;

/// <summary>How much a search does for each label.</summary>
internal enum Effort
{
    /// <summary>One label a node. It finds a good path fast, but proves nothing.</summary>
    Greedy,

    /// <summary>Live nodes expire by a rule that costs next to nothing, and is enough in most networks.</summary>
    Quick,

    /// <summary>They also expire by <see cref="Expiry"/>, which pays in meshes, where neighbourhoods overlap.</summary>
    Thorough,
}
