using EegEdge.Analysis;
using EegEdge.Core;
using EegEdge.Training.Datasets;
using EegEdge.Training.Fitting;

namespace EegEdge.Training.Validation;

/// <summary>Every detector's track over one held-out clip.</summary>
/// <param name="FloatingPoint">Null for a model from a file, which has lost its unrounded weights.</param>
/// <param name="TradeOff">The device's events at each of the sensitivities asked for.</param>
internal sealed record ClipOutcome(Track Device, Track CodeConverter, Track SvdLevel, Track? FloatingPoint, Track[] TradeOff)
{
    /// <summary>A longer clip is measured afresh for each detector, so that memory stays bounded.</summary>
    private const double LongestKeptSeconds = 24 * 3600;

    /// <param name="shifts">The steps of sensitivity to try, counted from the model's own.</param>
    public static ClipOutcome Of(Clip clip, IEnumerable<EpochFeatures> measured, Model model, FittedModel? twin, IEnumerable<double> shifts)
    {
        measured = Keep(measured);
        var epochs = Keep(Analyzer.Judge(measured, model));
        return new(
            Track.Of(clip, epochs),
            Track.Of(clip, Rivals.CodeConverterAlone(epochs)),
            Track.Of(clip, Rivals.SvdLevel(epochs)),
            twin is null ? null : Track.Of(clip, Rivals.FloatingPoint(measured, epochs, twin)),
            [.. shifts.Select(steps => Track.Of(clip, Alarm.In(Analyzer.Judge(measured, Sensitivity.Shift(model, steps)))))]);

        IEnumerable<T> Keep<T>(IEnumerable<T> items) => clip.Seconds <= LongestKeptSeconds ? items.ToList() : items;
    }
}
