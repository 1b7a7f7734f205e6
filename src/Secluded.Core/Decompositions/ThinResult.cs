using Secluded.Solving;

namespace Secluded.Decompositions;

/// <summary>How a run of the dynamic program ended.</summary>
/// <param name="IsFinished">False when it gave up.</param>
/// <param name="Nodes">
/// The best carriers, terminals included, perhaps with needless ones that cost nothing. Null when none were found that
/// are cheaper than the cutoff. A run that gave up may have some that are not the best.
/// </param>
/// <param name="LowerBound">No tree costs less. It is the cost of a finished run's nodes, if it has any.</param>
/// <param name="Work">The steps taken.</param>
/// <param name="StoppedBy">The budget's limit that made it give up; none where work or width did.</param>
internal sealed record ThinResult(
    bool IsFinished, int[]? Nodes, double LowerBound, long Work, Limit StoppedBy = Limit.None);
