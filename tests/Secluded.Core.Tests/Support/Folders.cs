namespace Secluded.Tests.Support;

/// <summary>Where tests find their files.</summary>
internal static class Folders
{
    public static string Repository { get; } = FindRepository();

    public static string Tests => Path.Combine(Repository, "tests", "Secluded.Core.Tests");

    /// <summary>Other people's networks and samples, kept beside the repository.</summary>
    public static string Shared => Path.GetFullPath(Path.Combine(Repository, "..", "shared"));

    /// <summary>Null where tests of shared data run. In CI they always do, so missing data fails them.</summary>
    public static string? ReasonToSkipShared =>
        Directory.Exists(Shared) || Environment.GetEnvironmentVariable("CI") == "true"
            ? null
            : $"The sample data is not in {Shared}.";

    private static string FindRepository()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Secluded.psd1")))
        {
            folder = folder.Parent!;
        }

        return folder.FullName;
    }
}

/// <summary>A test that reads <see cref="Folders.Shared"/>.</summary>
internal sealed class SharedFactAttribute : FactAttribute
{
    public SharedFactAttribute() => Skip = Folders.ReasonToSkipShared;
}

/// <summary>A theory that reads <see cref="Folders.Shared"/>.</summary>
internal sealed class SharedTheoryAttribute : TheoryAttribute
{
    public SharedTheoryAttribute() => Skip = Folders.ReasonToSkipShared;
}
