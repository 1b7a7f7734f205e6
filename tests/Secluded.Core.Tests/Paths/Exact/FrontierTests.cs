using Secluded.Exposure;
using Secluded.Paths.Exact;
using Secluded.Solving;
using Secluded.Tests.Support;

namespace Secluded.Tests.Paths.Exact;

/// <summary>
/// A good first path, or the other side, would hide a rule that prunes too much. So these start from a path that is
/// not the best, and let the sides take turns in many ways, down to one side alone.
/// </summary>
public class FrontierTests
{
    private static readonly double[] ForwardShares = [1, 0, 0.5, 0.9, 0.1];

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Either_side_finds_the_best_path_and_never_overstates_the_bound(bool limitsHops)
    {
        int searched = 0;
        for (int seed = 0; seed < Seeds.Count(2000); seed++)
        {
            var random = new Random(seed);
            var problem = PathProblems.Any(seed);
            var paths = ChordlessPaths.Of(problem);
            if (limitsHops && paths.Count > 0)
            {
                problem = problem with { MaxHops = paths[random.Next(paths.Count)].Hops };
                paths.RemoveAll(path => path.Hops > problem.MaxHops);
            }

            if (paths.Count < 2)
            {
                continue;
            }

            searched++;
            var workspace = Enter(problem);
            var runnerUp = paths.Find(path => path.Cost > paths[0].Cost || path.Hops > paths[0].Hops) ?? paths[^1];
            foreach (double share in ForwardShares)
            {
                foreach (var effort in new[] { Effort.Quick, Effort.Thorough })
                {
                    var first = random.Next(2) == 0 ? runnerUp : paths[^1];
                    int[] found = Search(problem, workspace, first, effort, () => random.NextDouble() < share, paths[0].Cost);
                    if (!paths.Exists(path => path.Nodes.AsSpan().SequenceEqual(found)
                        && Costs.AreEqual(path.Cost, paths[0].Cost) && path.Hops == paths.Best()!.Hops))
                    {
                        Assert.Fail($"Seed {seed}, {effort}, share {share} found [{string.Join(' ', found)}]: {problem.Describe()}");
                    }
                }
            }
        }

        Assert.True(searched > 1000, $"Only {searched} problems had a choice of paths.");
    }

    private static Workspace Enter(Problem problem)
    {
        var workspace = new Workspace(problem.Graph);
        var blocks = new Blocks(problem.Graph, new Budget());
        var region = workspace.Builder.Build(blocks.NodesOf(blocks.Between(problem.Root, problem.Target)!), new Budget());
        workspace.Marks.Enter(new Leg(region, region.NumberOf(problem.Root), region.NumberOf(problem.Target))
        {
            Rules = problem.Rules,
            MaxHops = problem.MaxHops,
        });
        if (problem.MaxHops is not null)
        {
            Assert.NotNull(workspace.HopCounts.Measure(new Budget()));
        }

        return workspace;
    }

    private static int[] Search(
        Problem problem, Workspace workspace, PricedPath first, Effort effort, Func<bool> isForwardsTurn, double optimum)
    {
        double paid = Costs.Of(problem.Graph, problem.Terminals);
        var best = new Incumbent(paid);
        workspace.Walks.Offer([.. first.Nodes.Select(workspace.Marks.Leg.Region.NumberOf)], best);
        Frontier forward = workspace.Forward, backward = workspace.Backward;
        Frontier.Start(forward, backward, best, effort);
        while (!forward.IsDone && !backward.IsDone)
        {
            if (Costs.IsLess(optimum, paid + Math.Min(best.LeastCost, forward.Bound)))
            {
                Assert.Fail($"The bound {paid + forward.Bound} is above {optimum}: {problem.Describe()}");
            }

            (isForwardsTurn() ? forward : backward).Advance();
        }

        return best.Nodes;
    }
}
