using Secluded.Solving;

namespace Secluded.Queries;

/// <summary>One question, from the prompt or from a piped row, on its way to its answers.</summary>
/// <param name="pose">Looks up the names. That can wait for a worker thread, which has the time.</param>
internal sealed class Query(Func<Problem> pose, Search search, object? row)
{
    public Func<Problem> Pose { get; } = pose;

    public Search Search { get; } = search;

    public object? Row { get; } = row;

    /// <summary>Results, faults and warnings that are yet to be written, in order.</summary>
    public List<object> Outcomes { get; } = [];

    /// <summary>What the running search has found so far.</summary>
    public Budget? Budget { get; set; }
}

/// <summary>Answers a problem with one algorithm: one route, or several for -First and -TradeOff.</summary>
internal delegate IReadOnlyList<Solution> Search(Problem problem, Algorithm algorithm, Budget budget);
