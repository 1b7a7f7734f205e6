using Secluded.Exposure;
using Secluded.Graphs;
using Secluded.Solving;

namespace Secluded.Paths.Exact;

/// <summary>An outline with a path in each gap. Its cost and its bound are the sums of theirs.</summary>
internal sealed class Attempt(Graph graph, Outline outline)
{
    /// <summary>The weight of all that the fixed nodes expose.</summary>
    public double PaidCost { get; } = Costs.Of(graph, outline.Fixed);

    /// <summary>One for each gap.</summary>
    public List<LegSolver> Legs { get; } = new(outline.Gaps.Count);

    public double Cost
    {
        get
        {
            double cost = PaidCost;
            foreach (var leg in Legs)
            {
                cost += leg.Best.Cost;
            }

            return cost;
        }
    }

    /// <summary>The route as it stands.</summary>
    public int[] Nodes()
    {
        var nodes = new List<int>();
        for (int place = 0, gap = 0; place < outline.Fixed.Count; place++)
        {
            if (gap < Legs.Count && outline.Gaps[gap].Place == place)
            {
                nodes.AddRange(Legs[gap++].Best.Nodes);
                nodes.RemoveAt(nodes.Count - 1);
            }
            else
            {
                nodes.Add(outline.Fixed[place]);
            }
        }

        return [.. nodes];
    }

    /// <summary>Proves the legs in turn, as far as the budget goes.</summary>
    public Finding Prove(Budget budget)
    {
        var stoppedBy = Limit.None;
        double cost = Cost, bound = PaidCost;
        foreach (var leg in Legs)
        {
            cost -= leg.Best.Cost;
            var limit = leg.Prove(() => budget.Report(cost + leg.Best.Cost, bound + leg.Bound));
            (cost, bound) = (cost + leg.Best.Cost, bound + leg.Bound);
            stoppedBy = limit == Limit.None ? stoppedBy : limit;
            if (limit == Limit.Time)
            {
                break;
            }
        }

        var route = Solution.OfPath(graph, Nodes()) with { StoppedBy = stoppedBy };

        // The route of a finished search ties with the least cost, however the sums were rounded.
        double tie = route.Cost * (1 - Costs.Tolerance);
        return new Finding(route, stoppedBy == Limit.None ? Math.Max(bound, tie) : bound);
    }
}
