using System.Management.Automation;

namespace Secluded.Binding;

/// <summary>
/// Finds the files and folders to read, from PowerShell's location and drives, which .NET does not know.
/// </summary>
internal static class InputPaths
{
    /// <summary>A file whose name holds brackets is found as itself before it is taken for a pattern.</summary>
    public static IEnumerable<string> Resolve(PSCmdlet cmdlet, string path, bool wildcards)
    {
        try
        {
            var paths = cmdlet.SessionState.Path;
            string literal = paths.GetUnresolvedProviderPathFromPSPath(path, out var provider, out _);
            if (provider.Name != "FileSystem")
            {
                throw new SecludedException(ErrorId.PathNotFound, $"'{path}' is not in the file system. Name a file.");
            }

            if (File.Exists(literal) || Directory.Exists(literal))
            {
                return [literal];
            }

            return wildcards && paths.GetResolvedProviderPathFromPSPath(path, out _) is { Count: > 0 } matches
                ? matches
                : throw NotFound(path);
        }
        catch (Exception fault) when (fault is SessionStateException or WildcardPatternException or ArgumentException)
        {
            throw NotFound(path, fault);
        }
    }

    private static SecludedException NotFound(string path, Exception? cause = null) =>
        new(ErrorId.PathNotFound, $"Cannot find '{path}'. Check the path and the current folder.", cause);
}
