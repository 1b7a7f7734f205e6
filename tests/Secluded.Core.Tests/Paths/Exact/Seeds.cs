namespace Secluded.Tests.Paths.Exact;

internal static class Seeds
{
    /// <summary>How many seeds to try. Set SECLUDED_PATH_SEEDS to a factor for a longer run.</summary>
    public static int Count(int usual) =>
        usual * (int.TryParse(Environment.GetEnvironmentVariable("SECLUDED_PATH_SEEDS"), out int factor) ? factor : 1);
}
