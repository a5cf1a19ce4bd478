using EegEdge.IO;
using EegEdge.Recordings;
using EegEdge.Studies.Data;

namespace EegEdge.Studies.Features;

public enum FeatureSetName
{
    Apen,
    Glcm,
    Subband,
}

/// <summary>Which features to take, in which of the papers' readings.</summary>
/// <param name="Seconds">The length of a segment; null for the paper's.</param>
public sealed record FeatureRequest(
    FeatureSetName Set, int M, ToleranceBasis Tolerance, GreyScale Form, Decomposition Method, double? Seconds);

/// <summary>Where a segment is. A bare list of samples has no times.</summary>
public sealed record SegmentPlace(string Channel, double? Start);

/// <summary>One array of values a segment: the first channel from start to end, then the next.</summary>
public sealed record FeatureTable(
    string File, IReadOnlyList<string> Names, List<double[]> Values, List<SegmentPlace> Segments, IReadOnlyList<string> Warnings);

/// <summary>The papers' features of any recording.</summary>
public sealed class FileFeatures
{
    /// <summary>Approximate entropy needs 130 MB at this length.</summary>
    private const int LongestSegment = 65_536;
    private const int ShortestSubbandSegment = 64;

    private readonly FeatureRequest _request;
    private readonly Recording _recording;
    private readonly List<string> _warnings = [];
    private readonly bool _isBonn;
    private readonly bool _hasTimes = true;

    public FileFeatures(string path, RecordingOptions options, FeatureRequest request)
    {
        _request = request;
        double[]? list = BonnFile.TryRead(path);
        _isBonn = BonnFile.IsSegment(list) && Math.Abs((options.Rate ?? BonnFile.Rate) - BonnFile.Rate) < 1;
        bool needsRate = request.Set == FeatureSetName.Subband || request.Seconds is not null;
        if (options.Rate is null && (_isBonn || (list is not null && !needsRate)))
        {
            options = options with { Rate = BonnFile.Rate };
            _hasTimes = _isBonn;
            if (needsRate)
            {
                _warnings.Add(
                    $"The file is taken for a Bonn segment, at {Wording.Number(BonnFile.Rate)} Hz; " +
                    $"if it is not, give {options.Names.Rate}.");
            }
        }

        _recording = Recording.Open(path, _isBonn ? options with { Unit = options.Unit ?? "uV" } : options);
    }

    /// <param name="channels">Null for every channel that can be used.</param>
    public FeatureTable Measure(string[]? channels, CancellationToken cancellation)
    {
        var signals = channels is null ? UsableSignals() : [.. channels.Select(Open)];
        var warnings = _warnings.Concat(signals.SelectMany(signal => signal.Selection.Warnings)).Distinct();
        var table = new FeatureTable(_recording.Path, [], [], [], [.. warnings]);

        // Entropy needs no rate, so one instance serves all, and reads the file for its overall deviation at most once.
        var entropy = new Lazy<IFeatureSet>(() =>
            new EntropyFeatures(_request.M, _request.Tolerance, signals.SelectMany(s => s.Windows).Select(window => window.Signals[0])));
        foreach (var signal in signals)
        {
            var set = _request.Set switch
            {
                FeatureSetName.Apen => entropy.Value,
                FeatureSetName.Glcm => new TextureFeatures(_request.Form),
                _ => new SubbandFeatures(_request.Method, signal.Selection.Rate),
            };
            table = table with { Names = set.Names };
            foreach (var window in signal.Windows)
            {
                cancellation.ThrowIfCancellationRequested();
                table.Values.Add(set.Of(window.Signals[0]));
                table.Segments.Add(new SegmentPlace(signal.Selection.Sources[0], _hasTimes ? window.Start : null));
            }
        }

        return table;
    }

    private List<Signal> UsableSignals()
    {
        List<Signal> signals = [];
        List<string> refusals = [];
        for (int number = 1; number <= _recording.Channels.Count; number++)
        {
            try
            {
                signals.Add(Open(Wording.Number(number)));
            }
            catch (InvalidDataException unusable)
            {
                refusals.Add(unusable.Message);
            }
        }

        _warnings.AddRange(refusals.Select(refusal => $"A channel is left out: {refusal}"));
        return signals.Count > 0
            ? signals
            : throw new InvalidDataException(refusals.FirstOrDefault() ?? $"{_recording.Path} holds no signal; give a recording of EEG.");
    }

    private Signal Open(string channel)
    {
        var selection = _recording.Select([channel]);
        if (_request.Set == FeatureSetName.Subband)
        {
            WindowReader.CheckRate(selection, SubbandFeatures.HighestHertz);
        }

        return new Signal(selection, WindowReader.Of(selection, SegmentLength(selection.Rate)));
    }

    private int SegmentLength(double rate)
    {
        long available = _recording.Segments.Select(segment => segment.SampleCount(rate)).DefaultIfEmpty().Max();
        int shortest = _request.Set == FeatureSetName.Apen ? EntropyFeatures.ShortestSegment : ShortestSubbandSegment;
        double length = _request switch
        {
            { Set: FeatureSetName.Glcm } => TextureFeatures.Samples,
            { Seconds: { } seconds } => Math.Round(seconds * rate),
            { Set: FeatureSetName.Subband } when !_isBonn => Math.Round(SubbandFeatures.WindowSeconds * rate),
            _ => Math.Clamp(available, shortest, BonnFile.Samples),
        };
        string needed = $"a segment is {Wording.Number(length)} samples";
        if (length < shortest || length > LongestSegment)
        {
            throw new InvalidDataException($"In {_recording.Path} {needed}; choose a --window of {shortest} to {LongestSegment} samples.");
        }

        return length <= available
            ? (int)length
            : throw new InvalidDataException(
                $"{_recording.Path} has {available} samples without a gap, but {needed}; give a longer recording.");
    }

    private sealed record Signal(Selection Selection, IEnumerable<Window> Windows);
}
