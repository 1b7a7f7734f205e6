using System.Text;
using Secluded.Reports.Pictures;
using static Secluded.Reports.Markup;

namespace Secluded.Reports;

/// <summary>Draws the nodes that a batch exposes most often, as bars.</summary>
internal static class BarChart
{
    public const string Heading = "Nodes exposed most often";
    public const double Width = 1060;

    private const double RowHeight = 26;
    private const double LongestBar = 680;

    public static double HeightOf(Report report) => (report.MostExposed.Count + 1.4) * RowHeight;

    public static string Draw(Report report)
    {
        int total = report.Batch!.Rows.Count;
        string[] labels = [.. report.MostExposed.Select(tally => TextSize.Shorten(tally.Name, 24))];
        double left = Math.Min(labels.Append("").Max(label => TextSize.Width(label, 13)) + 14, 240);
        var svg = new StringBuilder("<g class=\"chart\">\n");
        for (int row = 0; row < labels.Length; row++)
        {
            var tally = report.MostExposed[row];
            double scale = LongestBar / report.MostExposed[0].Exposed;
            string tip = $"{tally.Name.Replace('\n', ' ')}\nCarries {Count(tally.Carried, "route")}, "
                + $"and is next to {Number(tally.Exposed - tally.Carried)} more.";
            svg.Append($"<g {PictureSvg.Move(left, row * RowHeight)}><title>{Escape(tip)}</title>")
                .Append($"<text class=\"bar-name\" x=\"-10\" y=\"17\">{Escape(labels[row])}</text>")
                .Append(Bar("near", 0, tally.Exposed * scale))
                .Append(Bar("carried", 0, tally.Carried * scale))
                .Append(Tag($"<text x=\"{(tally.Exposed * scale) + 8}\" y=\"17\">{Number(tally.Exposed)} "))
                .Append($"<tspan class=\"muted\">({Percent((double)tally.Exposed / total)})</tspan></text></g>\n");
        }

        return svg.Append($"<g {PictureSvg.Move(left, (labels.Length + 0.4) * RowHeight)}>")
            .Append(Bar("carried", 0, 24) + "<text class=\"muted\" x=\"32\" y=\"17\">Routes it carries</text>")
            .Append(Bar("near", 156, 24) + "<text class=\"muted\" x=\"188\" y=\"17\">Routes it is next to</text>")
            .Append("</g></g>").ToString();
    }

    private static string Bar(string look, double x, double width) =>
        Tag($"<rect class=\"{look}\" x=\"{x}\" y=\"4\" width=\"{width}\" height=\"17\" rx=\"2\"/>");
}
