using Secluded.Solving;
using Secluded.Tests.Support;
using Secluded.Trees.Exact;

namespace Secluded.Tests.Trees;

public class ExactTreeTests
{
    public static TheoryData<string> SmallTrees => [.. SmallCase.All.Where(known => known.MaxHops is null).Select(known => known.Name)];

    [Theory]
    [MemberData(nameof(SmallTrees))]
    public void Solves_the_known_case(string name)
    {
        var known = SmallCase.Named(name);
        var problem = Problem.Tree(known.ToProblem().Rules, known.ToProblem().Terminals);

        RouteAssert.IsOptimal(problem, ExactTree.Solve(problem, new Budget()), known.Cost);
    }

    [Fact]
    public void Agrees_with_brute_force()
    {
        for (int seed = 0; seed < 3000; seed++)
        {
            var problem = RandomProblems.Tree(seed);
            RouteAssert.IsOptimal(problem, ExactTree.Solve(problem, new Budget()), BruteForce.BestTree(problem));
        }
    }
}
