using Secluded.Solving;

namespace Secluded.Paths.Exact;

/// <summary>A route that has no bound yet, and the bound that its search proved for the routes it covered.</summary>
internal sealed record Finding(Solution Route, double Bound);
