using System.Runtime.CompilerServices;

namespace Secluded.Graphs;

/// <summary>Marks code that runs millions of times in its first and only use.</summary>
internal static class Hot
{
    /// <summary>AggressiveOptimization, which netstandard2.0 has no name for and .NET Framework ignores.</summary>
    public const MethodImplOptions Loop = (MethodImplOptions)512;

    /// <summary>Gives Ctrl+C its turn once in a while, in a loop too tight for a call on every round.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Pulse(int round, Action? pulse)
    {
        if ((round & 255) == 0)
        {
            pulse?.Invoke();
        }
    }
}
