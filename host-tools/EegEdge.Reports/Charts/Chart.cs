using System.Globalization;
using System.Xml.Linq;
using EegEdge.Reports.Pages;
using OxyPlot;
using OxyPlot.Axes;

namespace EegEdge.Reports.Charts;

/// <summary>The look that the OxyPlot charts share, and their way into a page as inline SVG.</summary>
internal static class Chart
{
    public static PlotModel Create(OxyThickness margins, params Axis[] axes)
    {
        var plot = new PlotModel
        {
            Culture = CultureInfo.InvariantCulture,
            Padding = new(0),
            PlotMargins = margins,
            PlotAreaBorderColor = Colour(Palette.Grid),
            TextColor = Colour(Palette.Quiet),
            DefaultFontSize = 12,
        };
        foreach (var axis in axes)
        {
            axis.TicklineColor = axis.MajorGridlineColor = Colour(Palette.Grid);
            axis.AxisTitleDistance = 12;
            axis.MinorTickSize = 0;
            axis.MajorTickSize = 4;
            plot.Axes.Add(axis);
        }

        return plot;
    }

    public static OxyColor Colour(string hex) => OxyColor.Parse(hex);

    /// <param name="description">What a screen reader says for the chart.</param>
    public static Html Render(PlotModel plot, int width, int height, string description)
    {
        var svg = XElement.Parse(SvgExporter.ExportToString(plot, width, height, isDocument: true));
        if (plot.GetLastPlotException() is { } failure)
        {
            throw new InvalidOperationException("A chart could not be drawn.", failure);
        }

        // Every export numbers its clip paths from 1, which would clash in one page. Named by their shape, equal names do no harm.
        var names = new Dictionary<string, string>();
        foreach (var clip in svg.Descendants().Where(element => element.Name.LocalName == "clipPath"))
        {
            string name = $"clip_{string.Join('_', clip.Elements().Attributes().Select(side => side.Value))}";
            names[$"url(#{clip.Attribute("id")!.Value})"] = $"url(#{name})";
            clip.SetAttributeValue("id", name);
        }

        foreach (var use in svg.Descendants().Attributes("clip-path"))
        {
            use.Value = names[use.Value];
        }

        // Inside HTML, SVG needs no namespaces.
        foreach (var element in svg.DescendantsAndSelf())
        {
            element.Name = element.Name.LocalName;
            var attributes = element.Attributes().Where(attribute => !attribute.IsNamespaceDeclaration);
            element.ReplaceAttributes([.. attributes.Select(attribute => new XAttribute(attribute.Name.LocalName, attribute.Value))]);
        }

        var drawing = svg.Elements().Select(element => Html.Trusted(element.ToString(SaveOptions.DisableFormatting)));
        return Html.Of($"""<svg viewBox="0 0 {width} {height}" role="img" aria-label="{description}">{drawing}</svg>""");
    }
}
