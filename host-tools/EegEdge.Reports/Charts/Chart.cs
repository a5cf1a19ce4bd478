using System.Globalization;
using System.Xml.Linq;
using EegEdge.Analysis;
using EegEdge.Recordings.Labels;
using EegEdge.Reports.Pages;
using EegEdge.Training;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;

namespace EegEdge.Reports.Charts;

/// <summary>The look that the charts share, and their way into a page as inline SVG.</summary>
internal static class Chart
{
    /// <summary>Charts over time share their width and margins, so that their time axes line up.</summary>
    private const int FullWidth = 1000;

    private static readonly double[] TimeSteps = [2, 5, 10, 20, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 14400, 21600, 43200];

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

    public static PlotModel OverTime(Interval span, Axis vertical)
    {
        double step = TimeSteps.FirstOrDefault(step => span.Duration / step <= 12, Math.Ceiling(span.Duration / 12 / 86400) * 86400);
        var time = new LinearAxis
        {
            Position = AxisPosition.Bottom,
            Minimum = span.Start,
            Maximum = span.End,
            MajorStep = step,
            MinorStep = step,
            MajorGridlineStyle = LineStyle.Solid,
            LabelFormatter = Display.Clock,
        };
        return Create(new(72, 8, 26, 26), time, vertical);
    }

    /// <summary>One unit a channel, from the top down: channel i spans i - 0.5 to i + 0.5.</summary>
    public static Axis ChannelAxis(IReadOnlyList<string> derivations, double margin) => new LinearAxis
    {
        Position = AxisPosition.Left,
        Minimum = -0.5 - margin,
        Maximum = derivations.Count - 0.5 + margin,
        StartPosition = 1,
        EndPosition = 0,
        MajorStep = 1,
        MinorStep = 1,
        LabelFormatter = row => derivations.ElementAtOrDefault((int)Math.Round(row)) ?? "",
    };

    /// <summary>Shades the time for which the alarm sounded.</summary>
    /// <param name="shortest">In seconds, so that a short alarm still shows in a long recording.</param>
    public static void Shade(PlotModel plot, Alarm alarm, double shortest = 0) => plot.Annotations.Add(new RectangleAnnotation
    {
        MinimumX = alarm.Onset,
        MaximumX = Math.Max(alarm.End, alarm.Onset + shortest),
        Fill = Colour(Palette.Alarm),
        Layer = AnnotationLayer.BelowAxes,
    });

    public static OxyColor Colour(string hex) => OxyColor.Parse(hex);

    public static Html RenderWide(PlotModel plot, int height, string description) =>
        Html.Of($"""<div class="scroll">{Render(plot, FullWidth, height, description)}</div>""");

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
