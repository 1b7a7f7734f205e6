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
        return method(problem, budget) ?? throw NoRoute.Explain(problem);
    }

    private static SecludedException WrongKindOfRoute(Algorithm algorithm, bool isPath) => new(
        ErrorId.AlgorithmNotApplicable,
        $"{algorithm} does not find {(isPath ? "paths" : "trees")}. "
        + $"Use one of these: {string.Join(", ", Algorithms.For(isPath))}.");
}
