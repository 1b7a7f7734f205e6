using Secluded.Solving;

namespace Secluded.Trees.Exact;

/// <summary>
/// Runs pieces of a search side by side, and keeps the best tree that they find, in the order of the pieces.
/// </summary>
internal sealed class Team(Problem problem, Solution first, Budget budget)
{
    private readonly CostGrid grid = CostGrid.Of(problem.Graph);
    private int seed;

    public Solution Best { get; private set; } = first;

    /// <summary>The most that a better tree may cost.</summary>
    public double Ceiling => grid.CeilingBelow(Best.Cost);

    public bool RanOutOfMemory { get; private set; }

    /// <returns>The work of all the pieces.</returns>
    public long Run(int count, Action<int, Scout> piece)
    {
        var scouts = new Scout[count];
        for (int id = 0; id < count; id++)
        {
            scouts[id] = new Scout(budget, grid, Best.Cost, ++seed) { Threads = Math.Max(1, budget.Threads / count) };
        }

        Workers.Run(count, budget.Threads, id => piece(id, scouts[id]));
        long work = 0;
        foreach (var scout in scouts)
        {
            work += scout.Work;
            RanOutOfMemory |= scout.RanOutOfMemory;
            if (scout.Find is var (kernel, carriers) && scout.BestCost < Best.Cost)
            {
                Best = Solution.OfTree(problem, kernel.NodesOf(carriers))!;
            }
        }

        return work;
    }
}
