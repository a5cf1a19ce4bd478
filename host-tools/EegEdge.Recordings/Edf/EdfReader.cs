using EegEdge.IO;
using static EegEdge.IO.Wording;

namespace EegEdge.Recordings.Edf;

/// <summary>Opens EDF, EDF+, BDF and BDF+.</summary>
internal static class EdfReader
{
    public static Recording Open(FileWindow file, RecordingOptions options)
    {
        var warnings = new List<string>();
        var header = new EdfHeaderParser(file, warnings).Parse();
        long records = CountRecords(header, file, warnings);
        var channels = new List<Channel>();
        var signalOfChannel = new List<int>();
        for (int signal = 0; signal < header.Signals.Count; signal++)
        {
            if (!header.Signals[signal].HoldsAnnotations)
            {
                channels.Add(Describe(header.Signals[signal], channels.Count, header.RecordSeconds));
                signalOfChannel.Add(signal);
            }
        }

        var timeline = new EdfTimeline(header, file, warnings);
        timeline.Read(records, fastestRate: channels.Count == 0 ? 0 : channels.Max(channel => channel.Rate));
        ChannelWarnings.Add(channels, warnings);
        if (options.Rate is { } rate && !channels.Exists(channel => channel.Rate == rate))
        {
            warnings.Add($"{options.Names.Rate} is ignored, because the file states its own rates.");
        }

        string fullPath = Path.GetFullPath(file.Path);
        return new Recording
        {
            Path = file.Path,
            Format = header.Format,
            Start = Math.Abs(timeline.FirstStamp) <= FileLimits.Seconds ? header.Start?.AddSeconds(timeline.FirstStamp) : header.Start,
            Channels = channels,
            Annotations = timeline.Annotations,
            Segments = timeline.Segments,
            Warnings = warnings,
            Options = options,
            Origin = header,
            OpenSamples = chosen => new EdfSampleSource(fullPath, header, [.. chosen.Select(channel => signalOfChannel[channel.Index])]),
        };
    }

    /// <summary>The file's length decides, so a header that claims too much costs nothing.</summary>
    private static long CountRecords(EdfHeader header, FileWindow file, List<string> warnings)
    {
        (long held, long spareBytes) = Math.DivRem(file.Length - header.HeaderBytes, header.RecordBytes);
        long stated = header.RecordCount;
        if (held == 0 && (stated > 0 || spareBytes > 0))
        {
            throw new InvalidDataException(
                $"{file.Path} ends before its first data record of {header.RecordBytes} bytes does; copy or export the recording again.");
        }

        if (stated > held)
        {
            warnings.Add(
                $"The file is cut short: it holds {held} of its {Count(stated, "data record")} whole, " +
                $"so the last {Number((stated - held) * header.RecordSeconds)} s are lost.");
            return held;
        }

        if (stated != held)
        {
            string claim = stated < 0 ? "does not give the number of data records" : $"gives {Count(stated, "data record")}";
            warnings.Add($"The header {claim}, as when a recorder is stopped abruptly; the {held} in the file are read.");
        }

        if (spareBytes > 0)
        {
            warnings.Add($"The file ends with {Count(spareBytes, "byte")} of an incomplete data record, which is left out.");
        }

        return held;
    }

    private static Channel Describe(EdfSignal signal, int index, double recordSeconds)
    {
        double halfStep = Math.Abs(signal.Gain) / 2;
        double low = Math.Min(signal.PhysicalMinimum, signal.PhysicalMaximum);
        double high = Math.Max(signal.PhysicalMinimum, signal.PhysicalMaximum);
        return new Channel(index, signal.Label, signal.Unit, signal.SamplesPerRecord == 0 ? 0 : signal.SamplesPerRecord / recordSeconds)
        {
            Origin = signal,
            Rails = (low + halfStep, high - halfStep),
            Defect = signal.SamplesPerRecord == 0 ? "it has no samples"
                : signal.IsCalibrated ? null
                : "its physical or digital range is empty or unreadable",
        };
    }
}
