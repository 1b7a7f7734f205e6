using Secluded.Decompositions;

namespace Secluded.Solving;

/// <summary>The one door to every algorithm.</summary>
internal static class Solver
{
    /// <exception cref="SecludedException">There is no route, or the algorithm does not apply.</exception>
    public static Solution Solve(Problem problem, Algorithm algorithm, Budget budget, TreeDecomposition? given = null)
    {
        var method = Algorithms.Find(algorithm, problem.IsPath, given)
            ?? throw WrongKindOfRoute(algorithm, problem.IsPath);
        var solution = method(problem, budget) ?? throw NoRoute.Explain(problem);
        bool isExact = solution.IsOptimal && Array.IndexOf(Algorithms.Exact, algorithm) >= 0;
        return isExact ? solution with { Guarantee = 1 } : solution;
    }

    private static SecludedException WrongKindOfRoute(Algorithm algorithm, bool isPath) => new(
        ErrorId.AlgorithmNotApplicable,
        $"{algorithm} does not find {(isPath ? "paths" : "trees")}. "
        + $"Use one of these: {string.Join(", ", Algorithms.For(isPath))}.");
}
