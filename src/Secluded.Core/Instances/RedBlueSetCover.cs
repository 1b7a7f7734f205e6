namespace Secluded.Instances;

/// <summary>
/// The paper's reduction from Red-Blue Set Cover. A path crosses one layer for each blue element, choosing a set that
/// holds it, and that choice exposes a supernode of n³ nodes for each red element of the set. The best path costs
/// the layers and both ends, and n³ for each red in the best cover. Arcs, or else a guard of n⁵ nodes behind the
/// supernodes, keep it in the layers.
/// </summary>
/// <param name="isWeighted">Whether each supernode, and the guard, is one heavy node.</param>
internal sealed class RedBlueSetCover(ColouredSets sets, bool isDirected, bool isWeighted)
{
    private readonly double redWeight = Math.Pow(sets.Scale, 3);
    private readonly double guardWeight = Math.Pow(sets.Scale, 5);
    private readonly double baseCost = 2 + sets.SetsWithBlue.Sum(layer => (double)layer.Length);

    public Instance ToPath(CancellationToken cancellation)
    {
        string remedy = isWeighted
            ? "Use fewer or smaller sets."
            : "Add -Weighted, which makes one heavy node of each group of plain ones and keeps the optimum.";
        var builder = new InstanceBuilder(Size(), remedy, cancellation);
        var choicesOf = Array.ConvertAll(sets.Names, _ => new List<int>());
        int[] last = [builder.Terminal("s", "Source")];
        for (int blue = 0; blue < sets.Blue.Length; blue++)
        {
            int[] layer = Array.ConvertAll(sets.SetsWithBlue[blue], set =>
            {
                int choice = builder.Node($"blue{blue + 1}-set{set + 1}", "Set", sets.Names[set]);
                choicesOf[set].Add(choice);
                return choice;
            });
            builder.Link(last, layer);
            last = layer;
        }

        builder.Link(last, [builder.Terminal("t", "Target")]);
        int[] guard = isDirected ? [] : Group(builder, "guard", "Guard", null, guardWeight);
        for (int red = 0; red < sets.Red.Length; red++)
        {
            int[] supernode = Group(builder, $"red{red + 1}", "Red", sets.Red[red], redWeight);
            builder.Link([.. sets.SetsWithRed[red].SelectMany(set => choicesOf[set])], supernode);
            builder.Link(supernode, guard);
        }

        return new Instance(builder.Build(nameof(RedBlueSetCover), isDirected), IsPath: true, baseCost, redWeight);
    }

    private int[] Group(InstanceBuilder builder, string name, string role, string? origin, double weight) => isWeighted
        ? [builder.Node(name, role, origin, weight)]
        : [.. Enumerable.Range(1, (int)weight).Select(number => builder.Node($"{name}-{number}", role, origin))];

    private (double Nodes, double Links) Size()
    {
        var choiceCounts = new double[sets.Names.Length];
        double layerLinks = 0, lastWidth = 1;
        foreach (int[] layer in sets.SetsWithBlue)
        {
            Array.ForEach(layer, set => choiceCounts[set]++);
            (layerLinks, lastWidth) = (layerLinks + (lastWidth * layer.Length), layer.Length);
        }

        double perRed = isWeighted ? 1 : redWeight, guards = isDirected ? 0 : isWeighted ? 1 : guardWeight;
        double redLinks = perRed * sets.SetsWithRed.Sum(holders => guards + holders.Sum(set => choiceCounts[set]));
        return (baseCost + (perRed * sets.Red.Length) + guards, layerLinks + lastWidth + redLinks);
    }
}
