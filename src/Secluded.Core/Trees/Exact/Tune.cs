using System.Globalization;

namespace Secluded.Trees.Exact;

internal static class Tune
{
    public static readonly double A = Get("TA", 0), B = Get("TB", 1), C = Get("TC", 0.1), D = Get("TD", 0), E = Get("TE", 0), F = Get("TF", 0), G = Get("TG", 0), H = Get("TH", 0);
    public static readonly double Blob = Get("BLOB", 60), Jit = Get("JIT", 0.6), Heat = Get("HEAT", 0.3);
    public static readonly int Walk = (int)Get("WALK", 8);
    public static readonly bool Recheck = Get("TR", 1) > 0;
    public static readonly int Log = (int)Get("LOG", 0);

    public static double Get(string name, double fallback) => Environment.GetEnvironmentVariable(name) is { } text ? double.Parse(text, CultureInfo.InvariantCulture) : fallback;
}
