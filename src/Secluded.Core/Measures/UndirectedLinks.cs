using Secluded.Graphs;

namespace Secluded.Measures;

/// <summary>A graph's links with direction ignored, so that two opposite arcs are one link.</summary>
internal static class UndirectedLinks
{
    public static (int[] Sources, int[] Targets) Of(Graph graph)
    {
        var (sources, targets) = (graph.Data.Sources, graph.Data.Targets);
        if (!graph.IsDirected)
        {
            return (sources, targets);
        }

        int[] kept = [.. Enumerable.Range(0, graph.EdgeCount)
            .Where(link => sources[link] < targets[link] || !graph.HasLink(targets[link], sources[link]))];
        return (Array.ConvertAll(kept, link => sources[link]), Array.ConvertAll(kept, link => targets[link]));
    }
}
