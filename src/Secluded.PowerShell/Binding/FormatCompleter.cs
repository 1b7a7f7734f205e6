using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Language;
using Secluded.Formats;

namespace Secluded.Binding;

/// <summary>Completes -Format from the table of formats.</summary>
internal sealed class FormatCompleter : IArgumentCompleter
{
    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters) =>
        FormatTable.Names
            .Where(name => name.StartsWith(wordToComplete, StringComparison.OrdinalIgnoreCase))
            .Select(name => new CompletionResult(name, name, CompletionResultType.ParameterValue, name));
}
