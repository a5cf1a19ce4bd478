using System.Globalization;
using EegEdge.Core;
using EegEdge.Recordings;
using EegEdge.Recordings.Edf;

namespace EegEdge.Hub.Eeg;

/// <summary>A stretch of the <see cref="EegClock"/>.</summary>
internal readonly record struct EegSpan(double From, double To)
{
    public double Seconds => To - From;

    public bool Overlaps(EegSpan other) => From < other.To && other.From < To;
}

/// <summary>Copies a span of stored EEG, with its gaps, into one BDF+ file.</summary>
internal sealed class EegCutter : IDisposable
{
    private const int BlockFrames = 4096;

    /// <summary>A source may lie half a frame off the file's grid, where rounding alone would see a gap before every frame.</summary>
    private const double SlackFrames = 0.7;

    private readonly string _path;
    private readonly EegLayout _layout;
    private readonly Queue<(double Position, string Text)> _marks;
    private LiveBdfWriter? _file;
    private double _start;

    private EegCutter(string path, EegLayout layout, IEnumerable<(double Position, string Text)> marks) =>
        (_path, _layout, _marks) = (path, layout, new(marks.OrderBy(mark => mark.Position)));

    /// <param name="sources">They may overlap.</param>
    /// <param name="marks">The annotations. If the inputs were changed within the span, those at the first mark are kept.</param>
    /// <returns>The new file; null if the sources hold under a second of the span.</returns>
    public static EegFile? Cut(
        IEnumerable<EegFile> sources, EegSpan span, IReadOnlyList<(double Position, string Text)> marks, string folder, string stem)
    {
        var opened = (
            from source in sources.OrderBy(source => source.Position)
            let recording = source.TryOpen()
            where recording is not null && span.Overlaps(new(source.Position, source.Position + recording.DurationSeconds))
            select (source.Position, Recording: recording)).ToList();
        if (opened.Count == 0)
        {
            return null;
        }

        double focus = marks.Count > 0 ? marks[0].Position : span.From;
        var layout = LayoutOf(opened.LastOrDefault(source => source.Position <= focus, opened[0]).Recording);
        var fills =
            from source in opened
            from note in source.Recording.Annotations
            where note.Text.EndsWith(EegRecorder.FilledIn, StringComparison.Ordinal) && source.Position + note.Onset >= span.From
            select (Math.Round(source.Position + note.Onset, 2), note.Text);
        string unfinished = Path.Combine(folder, "cut.part");
        HubFolder.CreateFolder(folder);
        File.Delete(unfinished);
        try
        {
            double? start;
            using (var cutter = new EegCutter(unfinished, layout, marks.Union(fills)))
            {
                opened.FindAll(source => layout.Matches(LayoutOf(source.Recording)))
                    .ForEach(source => cutter.Copy(source.Recording, source.Position, span));
                start = cutter.Finish();
            }

            if (start is not { } position)
            {
                return null;
            }

            string path = Path.Combine(folder, EegFile.NameOf(stem, position));
            File.Move(unfinished, path, overwrite: true);
            return new EegFile(path, stem, position, new FileInfo(path).Length);
        }
        finally
        {
            File.Delete(unfinished);
        }
    }

    public void Dispose() => _file?.Dispose();

    private static EegLayout LayoutOf(Recording recording) =>
        new([.. recording.Channels.Select(channel => channel.Label)], (int)Math.Round(recording.Channels[0].Rate));

    private void Copy(Recording recording, double position, EegSpan span)
    {
        int[] codes = new int[_layout.Labels.Count];
        string[] numbers = [.. Enumerable.Range(1, codes.Length).Select(number => number.ToString(CultureInfo.InvariantCulture))];
        using var reader = recording.Select(numbers).OpenReader();
        float[][] block = reader.NewBlock(BlockFrames);
        while (reader.NextSegment())
        {
            long frame = 0;
            for (int count; (count = reader.Read(block)) > 0;)
            {
                for (int i = 0; i < count; i++)
                {
                    double offset = reader.Segment.Start + ((double)frame++ / _layout.Rate);
                    if (position + offset < span.From || position + offset >= span.To)
                    {
                        continue;
                    }

                    for (int input = 0; input < codes.Length; input++)
                    {
                        codes[input] = (int)Math.Round(block[input][i] / Units.MicrovoltsPerCode);
                    }

                    Write(codes, position + offset, (recording.Start ?? DateTime.UnixEpoch).AddSeconds(offset));
                }
            }
        }
    }

    private void Write(int[] codes, double position, DateTime time)
    {
        double ahead = _file is null ? 0 : (position - _start - _file.Seconds) * _layout.Rate;
        long missing = Math.Abs(ahead) < SlackFrames ? 0 : (long)Math.Round(ahead);
        if (missing < 0)
        {
            return;
        }

        // The writer drops a first record that a gap cuts short, so a scrap at the beginning is dropped whole.
        if (_file is null || (missing > 0 && _file.Seconds < 1))
        {
            _file?.Dispose();
            File.Delete(_path);
            HubFolder.Reserve(_path);
            (_file, _start, missing) = (new LiveBdfWriter(_path, _layout.Labels, _layout.Rate, Units.MicrovoltsPerCode, time), position, 0);
        }

        _file.AddGap(missing);
        while (_marks.TryPeek(out var mark) && mark.Position <= position)
        {
            _file.AddMarker(_marks.Dequeue().Text);
        }

        _file.AddFrame(codes);
    }

    /// <returns>The position of the first frame.</returns>
    private double? Finish() => _file?.Seconds >= 1 ? _start : null;
}
