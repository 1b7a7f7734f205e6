using Secluded.Exposure;
using Secluded.Solving;

namespace Secluded;

/// <summary>All that is known of one found path or tree.</summary>
internal sealed record Answer(Problem Problem, Solution Solution, Algorithm Algorithm, TimeSpan Elapsed, object? Row)
{
    public double Gap => Solution.Cost == 0 ? 0 : 1 - (Solution.LowerBound / Solution.Cost);

    public string Label => Route.LabelOf(Names(Problem.Terminals), Algorithm.ToString());

    public NameList Names(int[] nodes) => NameList.Of(Problem.Graph, nodes);

    public SecludedResult ToResult() => Problem.IsPath ? new SecludedPath(this) : new SecludedTree(this);

    public Route ToRoute() => new(Problem.Graph, Solution.Nodes, Problem.Terminals)
    {
        Kind = Problem.IsPath ? RouteKind.Path : RouteKind.Tree,
        Parents = Solution.Parents,
        Algorithm = Algorithm.ToString(),
        LowerBound = Solution.LowerBound,
    };
}
