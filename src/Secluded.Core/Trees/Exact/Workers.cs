using System.Runtime.ExceptionServices;

namespace Secluded.Trees.Exact;

/// <summary>Runs jobs on several threads, the caller's among them.</summary>
internal static class Workers
{
    public static void Run(int count, int threads, Action<int> job)
    {
        if (threads == 1 || count == 1)
        {
            for (int id = 0; id < count; id++)
            {
                job(id);
            }

            return;
        }

        int next = -1;
        try
        {
            // Jobs differ in length, so each thread takes one at a time.
            Parallel.For(0, Math.Min(count, threads), _ =>
            {
                for (int id; (id = Interlocked.Increment(ref next)) < count;)
                {
                    job(id);
                }
            });
        }
        catch (AggregateException faults)
        {
            ExceptionDispatchInfo.Capture(faults.InnerExceptions[0]).Throw();
        }
    }
}
