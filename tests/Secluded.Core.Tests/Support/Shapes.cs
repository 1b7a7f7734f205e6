using Secluded.Graphs;

namespace Secluded.Tests.Support;

/// <summary>Connected graphs of a chosen shape, without weights or direction.</summary>
internal static class Shapes
{
    public static Graph Grid(int width, int height)
    {
        var nodes = Enumerable.Range(0, width * height);
        return TestGraphs.Of(width * height, nodes.Where(node => node % width > 0).Select(node => (node - 1, node))
            .Concat(nodes.Skip(width).Select(node => (node - width, node))));
    }

    /// <summary>A random tree with further random links.</summary>
    public static Graph Scattered(int seed, int nodeCount, int furtherLinks)
    {
        var random = new Random(seed);
        return TestGraphs.Of(nodeCount, Enumerable.Range(1, nodeCount - 1).Select(node => (random.Next(node), node))
            .Concat(Enumerable.Range(0, furtherLinks).Select(_ => (random.Next(nodeCount), random.Next(nodeCount)))));
    }

    /// <summary>
    /// A ring, and watchers that each see two of its nodes about Δ apart. Leaves bring each watcher up to Δ links, so
    /// that the short cut through it costs about what it saves: the edge case of the bounded-degree programs.
    /// </summary>
    public static Graph WatchedRing(int seed, int ringSize, int maxDegree)
    {
        var random = new Random(seed);
        var links = Enumerable.Range(0, ringSize).Select(node => (node, (node + 1) % ringSize)).ToList();
        int[] degrees = [.. Enumerable.Repeat(2, ringSize)];
        int count = ringSize;
        for (int tries = random.Next(2, 7); tries > 0; tries--)
        {
            int first = random.Next(ringSize), second = (first + maxDegree + random.Next(-2, 3)) % ringSize;
            if (degrees[first]++ < maxDegree & degrees[second]++ < maxDegree)
            {
                int watcher = count++;
                links.AddRange([(first, watcher), (second, watcher)]);
                for (int leaves = maxDegree - 2 - (random.Next(4) / 3); leaves > 0; leaves--)
                {
                    links.Add((watcher, count++));
                }
            }
        }

        return TestGraphs.Of(count, links);
    }
}
