namespace Secluded;

/// <summary>A tree that joins terminals, with what it exposes and how good it is proved to be.</summary>
public sealed class SecludedTree : SecludedRoute
{
    internal SecludedTree(Answer answer)
        : base(answer)
    {
    }

    public NameList Terminals => field ??= Answer.Names(Answer.Problem.Terminals);

    public string Root => Graph.NameOf(Answer.Problem.Root);

    public TreeEdgeList Edges => field ??= new(Graph, ToRoute().Links());
}
