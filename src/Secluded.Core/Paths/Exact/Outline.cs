using Secluded.Graphs;
using Secluded.Solving;

namespace Secluded.Paths.Exact;

/// <summary>A part of a route that has to be searched for: a run of crossings after a fixed node.</summary>
internal readonly record struct Gap(int Place, int FirstCrossing, int CrossingCount);

/// <summary>What is known of a route before any search: the nodes that it must pass, and the gaps between.</summary>
internal sealed class Outline(List<int> fixedNodes, List<Gap> gaps, List<Crossing> crossings)
{
    /// <summary>From source to target. A link joins each to the next, except at a gap.</summary>
    public List<int> Fixed { get; } = fixedNodes;

    public List<Gap> Gaps { get; } = gaps;

    /// <summary>A gap for each block that no single link crosses. Where one does, any other way has a chord.</summary>
    public static Outline LegByLeg(Graph graph, int[] start, List<Crossing> crossings)
    {
        var outline = new Outline([.. start], [], crossings);
        for (int index = 0; index < crossings.Count; index++)
        {
            if (!graph.HasLink(crossings[index].Entry, crossings[index].Exit))
            {
                outline.Gaps.Add(new Gap(outline.Fixed.Count - 1, index, 1));
            }

            outline.Fixed.Add(crossings[index].Exit);
        }

        return outline;
    }

    /// <summary>The same route with one gap, from the start of the first to the end of the last.</summary>
    public Outline AsOneLeg()
    {
        Gap first = Gaps[0], last = Gaps[Gaps.Count - 1];
        var whole = first with { CrossingCount = last.FirstCrossing + last.CrossingCount - first.FirstCrossing };
        return new Outline([.. Fixed.Take(first.Place + 1), .. Fixed.Skip(last.Place + 1)], [whole], crossings);
    }

    public List<Crossing> BlocksOf(Gap gap) => crossings.GetRange(gap.FirstCrossing, gap.CrossingCount);
}
