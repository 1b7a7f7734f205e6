using System.Management.Automation;

namespace Secluded.Commands;

/// <summary>Tells whether all the piped results keep to a policy.</summary>
[Cmdlet(VerbsDiagnostic.Test, "SecludedExposure")]
[OutputType(typeof(bool))]
public sealed class TestSecludedExposureCommand : PolicyCmdlet
{
    private protected override void Conclude(SecludedException? fault, List<string> doubts, List<string> breaches)
    {
        if (fault is not null)
        {
            // A terminating error would skip the whole of `if (-not (Test-SecludedExposure ...)) { ... }`.
            WriteError(fault, null);
        }

        doubts.ForEach(WriteWarning);
        breaches.ForEach(WriteVerbose);
        WriteObject(fault is null && doubts.Count + breaches.Count == 0);
    }
}
