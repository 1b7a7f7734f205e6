using Secluded.Solving;

namespace Secluded.Trees.Approximations;

/// <summary>The cheapest of the four polynomial approximations, with the least ratio of those that finish.</summary>
internal static class BestApproximation
{
    public static Solution? Solve(Problem problem, Budget budget) => TreeApproximation.Solve(problem, budget, Find);

    private static Solution Find(Problem problem, Solution spanning, Budget budget)
    {
        var best = spanning;
        foreach (var find in new FindTree[] { EdgeSteinerTree.Find, SpiderTree.Find, DegreeThresholdTree.Find })
        {
            budget.Report(best.Cost, 0);
            if (budget.IsSpent())
            {
                return best with { StoppedBy = Limit.Time };
            }

            best = TreeApproximation.Cheaper(best, find(problem, spanning, budget));
        }

        return best;
    }
}
