using System.Management.Automation;

namespace Secluded.Commands;

/// <summary>Ends the script unless all the piped results keep to a policy.</summary>
[Cmdlet(VerbsLifecycle.Assert, "SecludedExposure")]
[OutputType(typeof(void))]
public sealed class AssertSecludedExposureCommand : PolicyCmdlet
{
    private const int MostLines = 200;

    private protected override void Conclude(SecludedException? fault, List<string> doubts, List<string> breaches)
    {
        if (fault is not null)
        {
            throw Errors.EndingTheScript(fault);
        }

        string[] all = [.. doubts, .. breaches];
        if (all.Length == 0)
        {
            return;
        }

        string[] lines = all.Length <= MostLines
            ? all
            : [.. all.Take(MostLines), $"The error's TargetObject lists these and {all.Length - MostLines} more."];
        throw Errors.EndingTheScript(
            new SecludedException(ErrorId.ExposurePolicyViolated, string.Join(Environment.NewLine, lines)), all);
    }
}
