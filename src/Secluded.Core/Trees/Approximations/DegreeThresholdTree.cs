using Secluded.Measures;
using Secluded.Solving;

namespace Secluded.Trees.Approximations;

/// <summary>
/// Guesses the largest degree in the best tree, drops the nodes above it, and finds a tree with few links in the
/// rest. The cheapest over all guesses is within √(2n) of the optimum. It runs <see cref="EdgeSteinerTree"/> at most
/// once for each distinct degree, and honours every rule.
/// </summary>
internal static class DegreeThresholdTree
{
    public static Solution? Solve(Problem problem, Budget budget) => TreeApproximation.Solve(problem, budget, Find);

    public static Solution Find(Problem problem, Solution spanning, Budget budget)
    {
        var best = EdgeSteinerTree.Find(problem, spanning, budget) with { Guarantee = null };
        double[] prices = Degrees.Of(problem.Graph).Prices;
        double dearestFixed = problem.Terminals.Append(TreeApproximation.Stem(problem, spanning))
            .Max(node => prices[node]);
        for (var tree = best; tree is not null;)
        {
            // A tree answers every guess down to its own largest degree, and a node that alone costs as much as the
            // best tree is in no better one.
            double ceiling = Math.Min(tree.Nodes.Max(node => prices[node]), best.Cost);
            if (ceiling <= dearestFixed)
            {
                break;
            }

            tree = EdgeSteinerTree.Through(
                node => prices[node] < ceiling && problem.Rules.MayForward(node), problem, spanning, budget);
            best = tree?.Cost < best.Cost ? tree : best;
            budget.Report(best.Cost, 0);
            if (budget.IsSpent())
            {
                return best with { StoppedBy = Limit.Time };
            }
        }

        return best.StoppedBy == Limit.None
            ? best with { Guarantee = Guarantees.For(problem, budget)?.DegreeThreshold }
            : best;
    }
}
