namespace Secluded.Formats;

/// <summary>Where data comes from, as messages tell it: a file, a sheet or the pipeline.</summary>
/// <param name="unit">What is counted there: "line", "row", "record".</param>
internal class Origin(string description, string unit = "line", ErrorId fault = ErrorId.InvalidGraphFile)
{
    public string Description => description;

    /// <param name="line">Counted from 1; 0 for the whole.</param>
    public string Place(int line) => line > 0 ? $"{description}, {unit} {line}" : description;

    /// <param name="cause">What is wrong and what to do, in full sentences.</param>
    public SecludedException Invalid(int line, string cause, Exception? inner = null) =>
        new(fault, $"Cannot read {Place(line)}: {cause}", inner);

    /// <param name="what">Such as "it nests deeper than 200 levels".</param>
    public SecludedException Exceeded(int line, string what) =>
        new(ErrorId.LimitExceeded, $"Cannot read {Place(line)}: {what}, which is the limit.");
}
