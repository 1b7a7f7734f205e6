namespace Secluded.Trees.Exact;

/// <summary>What has been found out or assumed about a kernel, until it is shrunk to match.</summary>
internal sealed class Decisions(Kernel kernel)
{
    public Kernel Kernel { get; } = kernel;

    public int Root { get; init; } = kernel.Root;

    public bool[] IsRequired { get; } = (bool[])kernel.IsTerminal.Clone();

    public bool[] IsDropped { get; } = new bool[kernel.Count];

    public bool[] IsArcDropped { get; } = new bool[kernel.ArcCount];

    /// <summary>Watchers to pay for, whether or not the tree exposes them.</summary>
    public List<int> PaidWatchers { get; } = [];

    /// <summary>The smaller kernel; null when the decisions leave no tree.</summary>
    public Kernel? Shrink() => Connectivity.Narrow(this) ? new KernelBuilder(this).Build() : null;
}
