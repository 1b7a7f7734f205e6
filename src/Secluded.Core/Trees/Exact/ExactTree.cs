using Secluded.Solving;

namespace Secluded.Trees.Exact;

/// <summary>The least exposed tree, by branch and bound.</summary>
internal static class ExactTree
{
    /// <returns>Null when the rules leave no tree.</returns>
    public static Solution? Solve(Problem problem, Budget budget)
    {
        var grid = CostGrid.Of(problem.Graph);
        Solution? best = null;
        var open = new List<Kernel?>();
        var bounds = new MinHeap();
        var noise = new Noise(1);
        void Offer(Kernel kernel, int[] carriers)
        {
            if (best is null || kernel.CostOf(carriers) < best.Cost)
            {
                best = Solution.OfTree(problem, kernel.NodesOf(carriers))!;
            }
        }

        void Push(Kernel? kernel, double bound)
        {
            if (kernel is not null)
            {
                bounds.Push(open.Count, Math.Max(bound, kernel.PaidCost));
                open.Add(kernel);
            }
        }

        foreach (var kernel in StartingKernels.Of(problem))
        {
            Offer(kernel, [.. Enumerable.Range(0, kernel.Count)]);
            Push(kernel, 0);
        }

        int nodes = 0;
        while (best is not null && bounds.Count > 0 && bounds.MinKey <= grid.CeilingBelow(best.Cost))
        {
            budget.Report(best.Cost, grid.RoundUp(bounds.MinKey));
            if (budget.IsSpent())
            {
                return best.WithBound(grid.RoundUp(bounds.MinKey)) with { StoppedBy = Limit.Time };
            }

            int id = bounds.Pop(out double bound);
            var kernel = open[id]!;
            open[id] = null;
            if (kernel.IsSolved)
            {
                Offer(kernel, [kernel.Root]);
                continue;
            }

            int root = kernel.IsSymmetric ? kernel.Terminals[noise.Below(kernel.Terminals.Length)] : kernel.Root;
            var dual = new DualAscent(kernel, budget).Raise(new Dual(kernel, root), grid.CeilingBelow(best.Cost), noise);
            bound = Math.Max(bound, dual.Bound);
            if (bound > grid.CeilingBelow(best.Cost))
            {
                continue;
            }

            var pruning = new Pruning(dual, grid.CeilingBelow(best.Cost));
            var search = new LocalSearch(kernel, budget, noise);
            search.Grow([.. Enumerable.Range(0, kernel.Count).Select(carrier => pruning.Penalty(carrier) > 0 ? 5.0 : 1)]);
            search.Improve((nodes++ == 0 ? 30L : 1) * kernel.Size);
            if (search.Best is not { } tree)
            {
                Push(kernel, bound);
                continue;
            }

            Offer(kernel, tree);
            var decisions = new Decisions(kernel);
            new Pruning(dual, grid.CeilingBelow(best.Cost)).Apply(decisions);
            int[] optional = [.. tree.Where(carrier => !kernel.IsTerminal[carrier])];
            if (Flags.Count(decisions.IsDropped) > kernel.Count / 10)
            {
                Push(decisions.Shrink(), bound);
            }
            else if (optional.Length > 0)
            {
                int choice = optional.OrderByDescending(carrier => kernel.Out[carrier].ToArray().Count(tree.Contains) * 1000 + kernel.Exposes.Degree(carrier)).First();
                var with = new Decisions(kernel);
                with.IsRequired[choice] = decisions.IsDropped[choice] = true;
                Push(with.Shrink(), bound);
                Push(decisions.Shrink(), bound);
            }
        }

        return best?.Proved();
    }
}
