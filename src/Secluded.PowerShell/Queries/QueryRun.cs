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

    public int FaultCount => faultCount + (sources?.Sum(source => source.FaultCount) ?? 0);

    public SecludedException? FirstFault =>
        firstFault ?? sources?.Select(source => source.FirstFault).FirstOrDefault(fault => fault is not null);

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
        if (Inputs.Unwrap(item) is SecludedResult { Run: { } source } && source.firstWritten > started && source != this)
        {
            (sources ??= []).Add(source);
        }
    }
}
