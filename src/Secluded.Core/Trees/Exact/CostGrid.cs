using Secluded.Exposure;
using Secluded.Graphs;

namespace Secluded.Trees.Exact;

/// <summary>
/// The costs that trees of a graph can have. Where weights are whole numbers, a bound of 41.2 means 42.
/// </summary>
internal sealed class CostGrid
{
    private const int MostDecimals = 6;
    private const double RoundingError = Costs.Tolerance / 4;

    // Every cost is a multiple of this, or it is 0.
    private readonly double step;

    private CostGrid(double[] weights)
    {
        for (int decimals = 0, scale = 1; decimals <= MostDecimals && step == 0; decimals++, scale *= 10)
        {
            step = CommonDivisor(weights, scale) / (double)scale;
        }
    }

    public static CostGrid Of(Graph graph) => graph.Derived(static graph => new CostGrid(graph.Weights));

    /// <summary>A bound above this shows that no tree is cheaper than <paramref name="cost"/>.</summary>
    public double CeilingBelow(double cost) =>
        Math.Min(cost - step + (cost * RoundingError), cost - Math.Max(cost * 2 * RoundingError, double.Epsilon));

    /// <summary>The least possible cost that a computed bound allows.</summary>
    public double RoundUp(double bound)
    {
        double safe = bound * (1 - RoundingError);
        return step == 0 ? safe : Math.Ceiling(safe / step) * step;
    }

    private static long CommonDivisor(double[] weights, int scale)
    {
        long divisor = 0;
        foreach (double weight in weights)
        {
            double scaled = Math.Round(weight * scale);
            if (scaled > 1e15 || scaled / scale != weight)
            {
                return 0;
            }

            for (long rest = (long)scaled; divisor != 1 && rest != 0;)
            {
                (divisor, rest) = (rest, divisor % rest);
            }
        }

        return divisor;
    }
}
