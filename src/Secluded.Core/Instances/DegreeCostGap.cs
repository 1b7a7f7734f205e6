namespace Secluded.Instances;

/// <summary>
/// The family on which the sum of degrees is far above the cost: a spine with a terminal at each end and on each of
/// its k - 2 nodes, and Δ - 3 watchers that see the whole spine. Every tree costs 2k + Δ - 5, and the least sum of
/// degrees is Δ(k - 2) + k.
/// </summary>
internal static class DegreeCostGap
{
    /// <param name="terminalCount">The paper's k; 3 or more.</param>
    /// <param name="degree">The degree of each node of the spine, the paper's Δ; 3 or more.</param>
    public static Instance Make(int terminalCount, int degree, CancellationToken cancellation)
    {
        double nodeCount = (2.0 * terminalCount) + degree - 5;
        var builder = new InstanceBuilder(
            (nodeCount, ((terminalCount - 2.0) * (degree - 1)) + 1), "Lower -TerminalCount or -Degree.", cancellation);
        int[] watchers = [.. Enumerable.Range(1, degree - 3).Select(number => builder.Node($"z{number}", "Watcher"))];
        int last = builder.Terminal("v0", "Terminal");
        for (int number = 1; number < terminalCount - 1; number++)
        {
            int spine = builder.Node($"u{number}", "Spine");
            builder.Link([spine], [last, builder.Terminal($"v{number}", "Terminal"), .. watchers]);
            last = spine;
        }

        builder.Link([last], [builder.Terminal($"v{terminalCount - 1}", "Terminal")]);
        return new Instance(builder.Build(nameof(DegreeCostGap), isDirected: false), IsPath: false, nodeCount, 0);
    }
}
