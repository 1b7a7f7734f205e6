namespace Secluded.Formats.Writers;

/// <summary>A format that graphs can be written in.</summary>
internal sealed record ExportFormat(string Name, string[] Extensions, Action<GraphExport, TextWriter> Write)
{
    public static ExportFormat Csv { get; } = new("Csv", [".csv"], CsvWriter.Write);

    public static IReadOnlyList<ExportFormat> All { get; } =
    [
        Csv,
        new("GraphML", [".graphml", ".xml"], GraphMLWriter.Write),
        new("Json", [".json"], NodeLinkWriter.Write),
        new("Dot", [".dot", ".gv"], DotWriter.Write),
        new("Mermaid", [".mmd", ".mermaid"], MermaidWriter.Write),
    ];

    /// <summary>The named format, or else the one that the path's extension stands for.</summary>
    public static ExportFormat Choose(string? name, string path)
    {
        var anyCase = StringComparer.OrdinalIgnoreCase;
        return All.FirstOrDefault(format => name is null
                ? format.Extensions.Contains(Path.GetExtension(path), anyCase)
                : anyCase.Equals(format.Name, name))
            ?? throw new SecludedException(
                ErrorId.InvalidArgument,
                $"The name '{Path.GetFileName(path)}' does not say which format to write. End it in one of "
                + $"{string.Join(", ", All.Select(format => format.Extensions[0]))}, or give -Format.");
    }
}
