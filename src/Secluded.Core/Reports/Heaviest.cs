namespace Secluded.Reports;

/// <summary>Picks the heaviest few of very many items, without the long sort that Ctrl+C could not stop.</summary>
internal static class Heaviest
{
    /// <summary>Heaviest first, and in their given order among equals.</summary>
    public static List<T> First<T>(IEnumerable<T> items, Func<T, double> weightOf, int count)
    {
        var best = new List<T>();
        double floor = double.NegativeInfinity;
        foreach (var item in items.Where(item => weightOf(item) > floor))
        {
            best.Add(item);
            if (best.Count > count * 2)
            {
                best = [.. best.OrderByDescending(weightOf).Take(count)];
                floor = weightOf(best[count - 1]);
            }
        }

        return [.. best.OrderByDescending(weightOf).Take(count)];
    }
}
