using EegEdge.Core;
using EegEdge.Core.Acquisition;
using EegEdge.Recordings;

namespace EegEdge.Analysis.Signals;

/// <summary>Segments that only short gaps divide. They are analysed as one, as a device would have bridged those gaps.</summary>
/// <param name="Start">Seconds from the start of the file.</param>
/// <param name="RecordedEnd">The number of the sample after the last recorded one.</param>
/// <param name="LongestGap">In samples.</param>
internal sealed record SegmentRun(double Start, long RecordedEnd, int Gaps, long LongestGap, double Rate)
{
    private const double LongestGapSeconds = Bridging.LongestGapMilliseconds / 1000.0;

    /// <summary>
    /// Those that were recorded and those that are filled in. A loss at the very end leaves no trace in a file, so a last epoch
    /// that lacks no more than one of the run's own gaps is completed too.
    /// </summary>
    public long Samples
    {
        get
        {
            double perEpoch = Timing.EpochSeconds * Rate;
            long epochEnd = (long)Math.Ceiling(Math.Ceiling(RecordedEnd / perEpoch) * perEpoch);
            return epochEnd - RecordedEnd <= LongestGap ? epochEnd : RecordedEnd;
        }
    }

    public Segment Span => new(Start, Samples / Rate);

    public static IEnumerable<SegmentRun> In(Selection selection)
    {
        SegmentRun? run = null;
        foreach (var segment in selection.Recording.Segments)
        {
            long samples = segment.SampleCount(selection.Rate);
            if (run is { RecordedEnd: > 0 } && samples > 0 && run.GapBefore(segment) <= LongestGapSeconds * run.Rate)
            {
                long gap = run.GapBefore(segment);
                run = new(run.Start, run.RecordedEnd + gap + samples, run.Gaps + 1, Math.Max(run.LongestGap, gap), run.Rate);
                continue;
            }

            if (run is not null)
            {
                yield return run;
            }

            run = new(segment.Start, samples, Gaps: 0, LongestGap: 0, selection.Rate);
        }

        if (run is not null)
        {
            yield return run;
        }
    }

    /// <summary>The number in the run of a segment's first sample.</summary>
    public long PlaceOf(Segment segment, long earliest) => Math.Max(earliest, (long)Math.Round((segment.Start - Start) * Rate));

    private long GapBefore(Segment segment) => PlaceOf(segment, earliest: RecordedEnd) - RecordedEnd;
}
