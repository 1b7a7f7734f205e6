using Secluded.Solving;

namespace Secluded.Decompositions;

/// <summary>How a run of the dynamic program ended.</summary>
/// <param name="IsFinished">False when it gave up.</param>
/// <param name="Nodes">
/// The best carriers, terminals included, perhaps with needless ones that cost nothing. Null when the run gave up, or
/// when nothing is cheaper than the cutoff.
/// </param>
/// <param name="LowerBound">No tree costs less. It is the cost of <paramref name="Nodes"/>, where there are any.</param>
/// <param name="Work">The steps taken.</param>
/// <param name="StoppedBy">The budget's limit that made it give up; none where the limit on work did.</param>
internal sealed record ThinResult(bool IsFinished, int[]? Nodes, double LowerBound, long Work, Limit StoppedBy = Limit.None);
