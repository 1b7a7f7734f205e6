namespace Secluded.Formats.Dot;

/// <summary>The graph or a subgraph: its defaults, and where its members are mentioned.</summary>
internal sealed class DotScope(DotScope? parent)
{
    public int Depth { get; } = parent is null ? 0 : parent.Depth + 1;

    public Dictionary<string, DotToken> NodeDefaults => field ??= [];

    public Dictionary<string, DotToken> EdgeDefaults => field ??= [];

    /// <summary>Parts of the reader's list of mentions. A subgraph with a name may be opened again.</summary>
    public List<(int Start, int Count)> Stretches { get; } = [];

    /// <summary>The defaults in force here, outermost first.</summary>
    public List<DotSetting> InForce(Func<DotScope, Dictionary<string, DotToken>> defaults)
    {
        var settings = parent?.InForce(defaults) ?? [];
        foreach (var setting in defaults(this))
        {
            settings.Add(new DotSetting(setting.Key, setting.Value));
        }

        return settings;
    }
}
