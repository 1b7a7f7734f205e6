using Secluded.Binding;

namespace Secluded.Queries;

/// <summary>
/// One run of a cmdlet. Each result points to the run that wrote it, so that a policy later in the same pipeline
/// learns of the queries that failed, which it would otherwise never see.
/// </summary>
internal sealed class QueryRun
{
    private static long lastMoment;

    private readonly long started = Interlocked.Increment(ref lastMoment);
    private long firstWritten;
    private HashSet<QueryRun>? sources;
    private SecludedException? firstFault;
    private int faultCount;

    public void Note(SecludedException fault) => (firstFault, faultCount) = (firstFault ?? fault, faultCount + 1);

    public void Sign(SecludedResult result)
    {
        firstWritten = firstWritten > 0 ? firstWritten : Interlocked.Increment(ref lastMoment);
        result.Run = this;
    }

    /// <summary>
    /// Takes on the faults of a run whose whole output this one is there to see. Results from a variable, or one
    /// at a time inside Where-Object, were picked by the user, and answer only for themselves.
    /// </summary>
    public void Follow(object? item)
    {
        if (Inputs.Unwrap(item) is SecludedResult { Run: { } source } && source.firstWritten > started)
        {
            (sources ??= []).Add(source);
        }
    }

    /// <summary>The faults of this run and of all that feed it; null where there were none.</summary>
    public (int Count, SecludedException First)? Faults()
    {
        List<QueryRun> runs = [this];
        HashSet<QueryRun> seen = [this];
        for (int position = 0; position < runs.Count; position++)
        {
            runs.AddRange(runs[position].sources?.Where(seen.Add) ?? []);
        }

        return runs.Find(run => run.firstFault is not null) is { } failed
            ? (runs.Sum(run => run.faultCount), failed.firstFault!)
            : null;
    }
}
