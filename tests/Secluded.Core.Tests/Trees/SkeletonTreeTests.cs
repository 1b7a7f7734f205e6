using Secluded.Solving;
using Secluded.Tests.Support;
using Secluded.Trees.Skeletons;

namespace Secluded.Tests.Trees;

public class SkeletonTreeTests
{
    [Fact]
    public void Agrees_with_brute_force()
    {
        for (int seed = 0; seed < 200; seed++)
        {
            var problem = RandomProblems.Tree(seed, Features.None, coreSize: 10);
            RouteAssert.IsOptimal(problem, SkeletonTree.Solve(problem, new Budget()), BruteForce.BestTree(problem));
        }
    }

    [Fact]
    public void Sees_neighbours_that_are_shared_across_a_branch_point_or_a_whole_window()
    {
        for (int seed = 0; seed < 60; seed++)
        {
            var rules = new Rules(Shapes.WatchedRing(seed, ringSize: 14, maxDegree: 3 + (seed % 3)));
            var problem = Problem.Tree(rules, [0, 7, seed % rules.Graph.NodeCount, seed / 2 % rules.Graph.NodeCount]);

            // A poor first tree leaves the whole job to the search.
            var poor = Solution.OfTree(problem, Enumerable.Range(0, rules.Graph.NodeCount))!;
            RouteAssert.IsOptimal(problem, SkeletonTree.Improve(problem, poor, new Budget()), BruteForce.BestTree(problem));
        }
    }

    [SharedFact]
    public void Proves_the_benchmarks_trees_with_five_terminals_on_backbones()
    {
        var cases = BenchCase.Trees
            .Where(known => known is { Network: "zoo-cogentco" or "zoo-kdl", Weighted: false, Terminals.Length: 5 })
            .ToList();

        Assert.NotEmpty(cases);
        foreach (var known in cases)
        {
            var problem = known.ToProblem();
            RouteAssert.IsOptimal(problem, SkeletonTree.Solve(problem, new Budget()), known.Best);
        }
    }
}
