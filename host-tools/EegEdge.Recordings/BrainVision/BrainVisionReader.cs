using EegEdge.IO;
using static EegEdge.IO.Wording;

namespace EegEdge.Recordings.BrainVision;

/// <summary>Opens a BrainVision recording by its header (.vhdr), which names its data (.eeg) and its markers (.vmrk).</summary>
internal sealed class BrainVisionReader(string path, RecordingOptions options)
{
    private const string Microvolts = "µV";

    private readonly BrainVisionFile _header = new(path);
    private readonly List<string> _warnings = [];

    public Recording Open()
    {
        double rate = 1e6 / BrainVisionFile.NumberIn(_header["SamplingInterval"]) is { } stated && FileLimits.AllowsRate(stated)
            ? stated
            : throw _header.Fault("SamplingInterval", "the microseconds between samples");
        Choice("DataType", "TIMEDOMAIN");
        var described = DescribeChannels();
        var data = OpenData([.. described.Select(channel => channel.Step)]);
        if (data.Samples == 0)
        {
            throw new InvalidDataException($"{path} has a data file without samples; copy or export the recording again.");
        }

        var timeline = new BrainVisionTimeline(Markers(), data.Samples, rate, _warnings);
        Channel[] channels = [.. described.Select((channel, i) => new Channel(i, channel.Label, channel.Unit, rate)
        {
            Rails = RailsOf(data.Range, channel.Step),
            Defect = channel.Step == 0 ? "its resolution is zero" : null,
        })];
        ChannelWarnings.Add(channels, _warnings);
        if (options.Rate is { } given && given != rate)
        {
            _warnings.Add($"{options.Names.Rate} is ignored, because the file states its own rate.");
        }

        return new Recording
        {
            Path = path,
            Format = "BrainVision",
            Start = timeline.Start,
            Channels = channels,
            Annotations = timeline.Annotations,
            Segments = timeline.Segments[^1].End <= FileLimits.Seconds
                ? timeline.Segments
                : throw FileLimits.Exceeded(path, $"{Number(FileLimits.Seconds)} s"),
            Warnings = _warnings,
            Options = options,
            OpenSamples = chosen => data.Open([.. chosen.Select(channel => channel.Index)]),
        };
    }

    private static (double Low, double High) RailsOf((double Low, double High) stored, double step)
    {
        double low = (stored.Low + 0.5) * step, high = (stored.High - 0.5) * step;
        return (Math.Min(low, high), Math.Max(low, high));
    }

    /// <summary>The fields of a channel's line are name, reference, resolution and unit.</summary>
    private (string Label, double Step, string Unit)[] DescribeChannels()
    {
        int count = WholeNumber("NumberOfChannels", least: 1, FileLimits.Channels);
        string[][] lines = [.. Enumerable.Range(1, count).Select(number => BrainVisionFile.Fields($"{_header[$"Ch{number}"]},,,"))];

        // Channels against different references cannot be subtracted, so then their labels name the reference.
        bool sharesReference = lines.Select(fields => fields[1]).Where(name => name.Length > 0).Distinct().Count() <= 1;
        return [.. lines.Select((fields, i) =>
        {
            double? step = fields[2].Length == 0 ? 1 : BrainVisionFile.NumberIn(fields[2]);
            bool isWholeName = sharesReference || fields[1].Length == 0 || fields[0].Contains('-');
            return fields[0].Length > 0 && step is > -1e9 and < 1e9
                ? (isWholeName ? fields[0] : $"{fields[0]}-{fields[1]}", step.Value, fields[3].Length == 0 ? Microvolts : fields[3])
                : throw _header.Fault($"Ch{i + 1}", "name, reference, resolution and unit, such as Fp1,,0.1,µV");
        })];
    }

    private Data OpenData(double[] steps)
    {
        string file = _header.Companion("DataFile", ".eeg", _warnings) ?? throw (_header["DataFile"].Length == 0
            ? _header.Fault("DataFile", "the name of the file that holds the samples")
            : new InvalidDataException(
                $"{path} keeps its samples in {_header["DataFile"]}, which does not exist; put it beside the header."));
        if (Choice("DataFormat", "BINARY", "ASCII") == "BINARY")
        {
            return OpenBinary(file, steps);
        }

        Choice("DataOrientation", "MULTIPLEXED");
        var text = new AsciiSamples(
            file, WholeNumber("SkipLines", 0, FileLimits.TitleLines), WholeNumber("SkipColumns", 0, FileLimits.Channels), steps);
        return new(text.Count(), (double.NegativeInfinity, double.PositiveInfinity), text.Open);
    }

    private Data OpenBinary(string file, double[] steps)
    {
        bool isVectorized = Choice("DataOrientation", "MULTIPLEXED", "VECTORIZED") == "VECTORIZED";
        bool isBigEndian = Choice("UseBigEndianOrder", "NO", "YES") == "YES";
        Array.ForEach(["DataOffset", "SegmentHeaderSize", "TrailerSize"], key => Choice(key, "0"));
        var binary = new BinarySamples(file, Choice("BinaryFormat", BinarySamples.Formats), isBigEndian, isVectorized, steps);
        using var stream = InputFile.Open(file);
        (long samples, long spareBytes) = Math.DivRem(stream.Length, binary.Width * steps.Length);
        double? stated = BrainVisionFile.NumberIn(_header["DataPoints"]);
        if (spareBytes > 0 || stated > samples || (isVectorized && stated > 0 && stated != samples))
        {
            // Where each channel's samples lie together, a wrong length puts every channel but the first in the wrong place.
            _warnings.Add(isVectorized
                ? throw new InvalidDataException($"{path} does not fit the length of its data file; copy or export the recording again.")
                : $"The data file is cut short; its {Count(samples, "whole sample")} are read.");
        }

        return new(samples, binary.Range, (binary with { Count = samples }).Open);
    }

    private IEnumerable<string[]> Markers()
    {
        if (_header.Companion("MarkerFile", ".vmrk", _warnings) is { } file)
        {
            return BrainVisionFile.KindOf(file) == "marker"
                ? new BrainVisionFile(file).Markers
                : throw new InvalidDataException(
                    $"{path} has its markers in {Path.GetFileName(file)}, which is no marker file; copy it again.");
        }

        if (_header["MarkerFile"].Length > 0)
        {
            _warnings.Add($"The marker file {_header["MarkerFile"]} does not exist, so any seizure or pause that it marks is missed.");
        }

        return [];
    }

    /// <summary>The first of the choices stands for a key that is left out.</summary>
    private string Choice(string key, params string[] choices) => _header[key].Length == 0
        ? choices[0]
        : Array.Find(choices, choice => choice.Equals(_header[key], StringComparison.OrdinalIgnoreCase))
            ?? throw _header.Fault(key, string.Join(" or ", choices));

    private int WholeNumber(string key, int least, int most) =>
        (_header[key].Length == 0 ? 0 : BrainVisionFile.NumberIn(_header[key])) is { } value &&
            double.IsInteger(value) && value >= least && value <= most
            ? (int)value
            : throw _header.Fault(key, $"a whole number from {least} to {most}");

    private sealed record Data(long Samples, (double Low, double High) Range, Func<int[], ISampleSource> Open);
}
