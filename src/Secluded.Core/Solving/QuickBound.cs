using Secluded.Exposure;
using Secluded.Trees.Exact;

namespace Secluded.Solving;

/// <summary>Lower bounds for the algorithms that prove none themselves.</summary>
internal static class QuickBound
{
    /// <summary>Adds the best of what the terminals expose, the guarantee and, while time lasts, one dual ascent.</summary>
    public static Solution AddTo(Solution solution, Problem problem, Budget budget)
    {
        solution = Raise(solution, problem, Costs.Of(problem.Graph, problem.Terminals));
        solution = Raise(solution, problem, solution.Cost / solution.Guarantee ?? 0);
        return solution.IsOptimal || budget.IsSpent()
            ? solution
            : Raise(solution, problem, TreeBound.Quick(problem, budget));
    }

    /// <summary>Without weights every cost is whole, so a bound rounds up.</summary>
    public static Solution Raise(Solution solution, Problem problem, double bound) =>
        solution.WithBound(problem.Graph.IsWeighted ? bound : Math.Ceiling(bound * (1 - Costs.Tolerance)));
}
