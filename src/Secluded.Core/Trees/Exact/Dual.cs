namespace Secluded.Trees.Exact;

/// <summary>
/// A proof of a lower bound. Every tree of the kernel costs at least <see cref="Bound"/>, plus the credit on its
/// arcs, plus what is left of the watchers that it exposes.
/// </summary>
internal sealed class Dual
{
    /// <summary>The proof that only what is paid must be paid.</summary>
    public Dual(Kernel kernel, int root)
    {
        Kernel = kernel;
        Root = root;
        Bound = kernel.PaidCost;
        Left = (double[])kernel.Weights.Clone();
        Credits = new double[kernel.ArcCount];
        for (int head = 0; head < kernel.Count; head++)
        {
            for (int arc = kernel.In.Starts[head]; arc < kernel.In.Starts[head + 1]; arc++)
            {
                Credits[arc] = kernel.OwnCosts[head];
            }
        }
    }

    public Kernel Kernel { get; }

    /// <summary>The terminal from which the arcs of a tree point away.</summary>
    public int Root { get; }

    public double Bound { get; set; }

    /// <summary>The weight of each watcher that the bound has not used.</summary>
    public double[] Left { get; }

    public double[] Credits { get; }

    /// <summary>A proof that gives back a share of what this one has used, so that it can be used better.</summary>
    public Dual Loosened(double share)
    {
        var loose = new Dual(Kernel, Root);
        loose.Bound += (1 - share) * (Bound - loose.Bound);
        Blend(loose.Left, Left, 1 - share);
        Blend(loose.Credits, Credits, 1 - share);
        return loose;
    }

    private static void Blend(double[] into, double[] other, double share)
    {
        for (int id = 0; id < into.Length; id++)
        {
            into[id] += share * (other[id] - into[id]);
        }
    }
}
