namespace Secluded.Reports.Pictures;

/// <summary>
/// Lays a path down the page like a metro line, with each hop's neighbours to its left and right. That fits
/// half a page whatever the length of the path, where layers would grow as wide as its busiest hop.
/// </summary>
internal static class ColumnLayout
{
    private const double RowHeight = 36;
    private const double HopGap = 12;
    private const double Gutter = 48;

    /// <summary>Whether the picture's route is one chain.</summary>
    public static bool Suits(Picture picture) => Chain(picture).Count == picture.Boxes.Count(box => box.IsOnRoute)
        && picture.Lines.Count(line => line.Look == Look.Transit) == Chain(picture).Count - 1;

    public static void Arrange(Picture picture)
    {
        var chain = Chain(picture);
        double hopWidth = chain.Max(box => box.Width), top = 0;
        var hanging = picture.Boxes.Where(box => !box.IsOnRoute)
            .OrderBy(box => picture.Lines.Count(line => line.Touches(box) && line.Look == Look.Neighbor))
            .ToLookup(box => picture.Lines.Find(line => line.Touches(box)).OtherThan(box));
        int turn = 0;
        foreach (var hop in chain)
        {
            var sides = hanging[hop].ToLookup(_ => turn++ % 2 == 0 ? 1 : -1);
            double height = sides.Select(side => side.Count()).Append(1).Max() * RowHeight;
            hop.Width = hopWidth;
            hop.Center = (0, top + (height / 2));
            foreach (var side in sides)
            {
                double y = hop.Center.Y - ((side.Count() + 1) * RowHeight / 2);
                foreach (var neighbor in side)
                {
                    neighbor.Center = (side.Key * (((hopWidth + neighbor.Width) / 2) + Gutter), y += RowHeight);
                    foreach (var context in hanging[neighbor])
                    {
                        double distance = ((neighbor.Width + context.Width) / 2) + 28;
                        context.Center = (neighbor.Center.X + (side.Key * distance), y);
                    }
                }
            }

            top += height + HopGap;
        }

        picture.Lines.ForEach(line => line.Points = Ends(line));
        picture.FlowsDown = false;
        picture.Frame();
    }

    private static List<Box> Chain(Picture picture)
    {
        List<Box> chain = [picture.Boxes[0]];
        while (picture.Lines.Find(line => line.Look == Look.Transit && line.From == chain[chain.Count - 1]) is { } link)
        {
            chain.Add(link.To);
        }

        return chain;
    }

    private static List<(double X, double Y)> Ends(Line line)
    {
        var (from, to) = (line.From.Center, line.To.Center);
        double side = Math.Sign(to.X - from.X) / 2.0;
        return line.Look == Look.Transit
            ? [(from.X, from.Y + (Box.Height / 2)), (to.X, to.Y - (Box.Height / 2))]
            : [(from.X + (side * line.From.Width), from.Y), (to.X - (side * line.To.Width), to.Y)];
    }
}
