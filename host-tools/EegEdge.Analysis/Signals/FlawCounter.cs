using EegEdge.Core;

namespace EegEdge.Analysis.Signals;

/// <summary>Counts the bridged samples in each epoch of a <see cref="SegmentRun"/>, and those at the limit of the file's range.</summary>
internal sealed class FlawCounter(int signals, double rate)
{
    /// <summary>The peaks of a large seizure may be cut off and it is still EEG, so a quarter of the samples may be at the limit.</summary>
    private const double MostClippedSeconds = Timing.EpochSeconds / 4.0;

    private readonly int[] _clipped = new int[signals];
    private int _bridged;
    private long _epoch;
    private long _counted;

    private long EpochEnd => (long)Math.Floor((_epoch + 1) * Timing.EpochSeconds * rate);

    /// <returns>The flawed epochs among those that the block completes.</returns>
    public List<EpochFlaws> Add(bool[][] railed, bool[]? isBridged, int count)
    {
        var flaws = new List<EpochFlaws>();
        for (int start = 0, length; start < count; start += length)
        {
            length = (int)Math.Min(count - start, EpochEnd - _counted);
            _bridged += isBridged is null ? 0 : isBridged.AsSpan(start, length).Count(true);
            for (int signal = 0; signal < signals; signal++)
            {
                _clipped[signal] += railed[signal].AsSpan(start, length).Count(true);
            }

            _counted += length;
            if (_counted == EpochEnd)
            {
                FinishEpoch(flaws);
            }
        }

        return flaws;
    }

    private void FinishEpoch(List<EpochFlaws> flaws)
    {
        if (_bridged > 0 || IsClipped(_clipped.Max()))
        {
            flaws.Add(new(_epoch, (int)(_bridged * Timing.StandardFrameRate / rate), Array.ConvertAll(_clipped, IsClipped)));
        }

        Array.Clear(_clipped);
        _bridged = 0;
        _epoch++;
    }

    private bool IsClipped(int samples) => samples > MostClippedSeconds * rate;
}
