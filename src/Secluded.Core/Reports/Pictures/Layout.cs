namespace Secluded.Reports.Pictures;

/// <summary>Chooses the layout in which a picture reads best on the page.</summary>
internal static class Layout
{
    /// <summary>A picture of this width is shrunk a little to fit the page, and still reads well.</summary>
    private const double PageWidth = 1500;

    public static void Fit(Picture picture, bool isHalfPage, CancellationToken cancellation)
    {
        bool isChain = ColumnLayout.Suits(picture);
        if (!isChain || !isHalfPage)
        {
            LayerLayout.Arrange(picture, isSideways: true, cancellation);
            if (picture.Width <= (isHalfPage ? PageWidth / 2 : PageWidth))
            {
                return;
            }
        }

        if (isChain)
        {
            ColumnLayout.Arrange(picture);
            return;
        }

        double sidewaysWidth = picture.Width;
        LayerLayout.Arrange(picture, isSideways: false, cancellation);
        if (picture.Width > sidewaysWidth)
        {
            LayerLayout.Arrange(picture, isSideways: true, cancellation);
        }
    }
}
