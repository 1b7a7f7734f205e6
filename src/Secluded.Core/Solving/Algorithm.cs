namespace Secluded.Solving;

/// <summary>The values of -Algorithm. Scripts rely on these names, so none is ever renamed.</summary>
internal enum Algorithm
{
    Auto,
    Shortest,
    DegreeCost,
    BoundedDegree,
    Treewidth,
    Skeleton,
    EdgeSteiner,
    Spanning,
    DegreeThreshold,
    ExactDegreeCost,
    Approximate,
}
