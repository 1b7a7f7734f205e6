using System.Collections;
using System.Management.Automation;
using Secluded.Binding;
using Secluded.Queries;

namespace Secluded.Commands;

/// <summary>What every cmdlet shares: Ctrl+C as a token, and Core's faults as error records.</summary>
public abstract class SecludedCmdlet : PSCmdlet, IDisposable
{
    private readonly CancellationTokenSource stopping = new();

    private protected SecludedCmdlet()
    {
    }

    private protected CancellationToken Cancellation => stopping.Token;

    private protected QueryRun Run { get; } = new();

    public void Dispose()
    {
        // Select-Object -First and errors end a pipeline without StopProcessing, and workers must hear of it.
        stopping.Cancel();
        GC.SuppressFinalize(this);
    }

    protected sealed override void BeginProcessing() => Guard(Begin);

    protected sealed override void ProcessRecord() => Guard(Process);

    protected sealed override void EndProcessing()
    {
        NoteDroppedInput();
        Guard(End);
    }

    protected sealed override void StopProcessing() => stopping.Cancel();

    /// <summary>
    /// Whether a parameter for names got a script block, as in -Source { $_.From }. Until the first row comes, the
    /// binder keeps an object of its own in the place of the names.
    /// </summary>
    private protected bool IsDelayed(string parameter) =>
        MyInvocation.BoundParameters.TryGetValue(parameter, out object? value)
        && Inputs.Unwrap(value) is not (null or string or string[]);

    /// <summary>A fault thrown here, or in <see cref="Process"/> or <see cref="End"/>, ends the command.</summary>
    private protected virtual void Begin()
    {
    }

    private protected virtual void Process()
    {
    }

    private protected virtual void End()
    {
    }

    /// <summary>Reports a fault in one piped item, so that the rest go on.</summary>
    internal void WriteError(SecludedException fault, object? target)
    {
        Run.Note(fault);
        WriteError(Errors.Record(fault, target));
    }

    internal void WriteResult(SecludedResult result)
    {
        Run.Sign(result);
        WriteObject(result);
    }

    /// <summary>Piped input that the binder refused never reaches a cmdlet. Its only trace is in $Error.</summary>
    private void NoteDroppedInput()
    {
        if (!MyInvocation.ExpectingInput || GetVariableValue("global:Error") is not ArrayList errors)
        {
            return;
        }

        foreach (var record in errors.ToArray().OfType<ErrorRecord>().Reverse())
        {
            if (record.Exception is ParameterBindingException refusal && refusal.CommandInvocation == MyInvocation)
            {
                Run.Note(new SecludedException(ErrorId.InvalidInputObject, record.ToString()));
            }
        }
    }

    private void Guard(Action step)
    {
        try
        {
            step();
        }
        catch (SecludedException fault)
        {
            ThrowTerminatingError(Errors.Record(fault));
        }
        catch (OperationCanceledException) when (stopping.IsCancellationRequested)
        {
            throw new PipelineStoppedException();
        }
    }
}
