namespace Secluded.Solving;

internal static class BudgetLimits
{
    /// <summary>The limit that a search whose tables hold so many bytes has reached, if any.</summary>
    public static Limit LimitReached(this Budget budget, long bytes) =>
        budget.IsSpent() ? Limit.Time : bytes > budget.MemoryBytes ? Limit.Memory : Limit.None;

    /// <summary>The same test of a node, which also lets Ctrl+C end a search that outlasts the time limit.</summary>
    public static Func<int, bool> Cancellable(this Budget budget, Func<int, bool> test) => node =>
    {
        budget.Cancellation.ThrowIfCancellationRequested();
        return test(node);
    };
}
