using EegEdge.Training.Datasets;
using EegEdge.Training.Fitting;

namespace EegEdge.Training.Validation;

/// <summary>Every detector's track over one held-out clip.</summary>
/// <param name="ColdStart">The device's, without the lead-in.</param>
/// <param name="FloatingPoint">Null for a model from a file, which has lost its unrounded weights.</param>
/// <param name="TradeOff">The device's events at each of the sensitivities asked for.</param>
internal sealed record ClipOutcome(
    bool HasLeadIn, DetectorTrack Device, DetectorTrack ColdStart, DetectorTrack CodeConverter, DetectorTrack SvdLevel,
    DetectorTrack? FloatingPoint, DetectorTrack[] TradeOff)
{
    /// <param name="shifts">The steps of sensitivity to try, counted from the model's own.</param>
    public static ClipOutcome Of(Clip clip, ClipPlayer player, FittedModel fitted, IEnumerable<double> shifts)
    {
        var (model, twin) = fitted;
        var epochs = player.Play(model);
        var device = DetectorTrack.Of(clip, epochs);
        return new(
            player.HasLeadIn,
            device,
            player.HasLeadIn ? player.TrackFromColdStart(model) : device,
            DetectorTrack.Of(clip, PaperDetectors.CodeConverterAlone(epochs)),
            DetectorTrack.Of(clip, PaperDetectors.SvdLevel(epochs)),
            twin is null ? null : player.TrackOfTwin(model, twin),
            [.. shifts.Select(steps => player.Events(Sensitivity.Shift(model, steps)))]);
    }
}
