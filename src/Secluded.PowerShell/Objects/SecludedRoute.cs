using Secluded.Exposure;

namespace Secluded;

/// <summary>What a found path and a found tree share.</summary>
public abstract class SecludedRoute : SecludedResult
{
    private protected SecludedRoute(Answer answer)
        : base(answer.Problem.Graph) => Answer = answer;

    public double Cost => Answer.Solution.Cost;

    public double LowerBound => Answer.Solution.LowerBound;

    public double Gap => Answer.Gap;

    public bool IsOptimal => Answer.Solution.IsOptimal;

    public NameList Nodes => field ??= Answer.Names(Answer.Solution.Nodes);

    public NameList ExposedNodes => field ??= Answer.Names(Answer.Solution.Exposed);

    public string Algorithm => Answer.Algorithm.ToString();

    public double? Guarantee => Answer.Solution.Guarantee;

    public TimeSpan Elapsed => Answer.Elapsed;

    public object? InputObject => Answer.Row;

    private protected Answer Answer { get; }

    public override string ToString() => Answer.Label;

    internal override Route ToRoute() => Answer.ToRoute();
}
