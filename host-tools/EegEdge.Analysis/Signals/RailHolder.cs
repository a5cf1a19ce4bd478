using EegEdge.Recordings;

namespace EegEdge.Analysis.Signals;

/// <summary>
/// When one electrode of a pair is stuck at the end of the recorder's range, their difference still looks like EEG.
/// After 100 ms of that, this holds the difference still, so that the pipeline finds the channel flat.
/// </summary>
internal sealed class RailHolder(Selection selection, int blockLength)
{
    private readonly int _patience = (int)(selection.Rate / 10);
    private readonly int[] _runs = new int[selection.Count];
    private readonly float[] _held = new float[selection.Count];

    /// <summary>For the reader to fill.</summary>
    public bool[][] Flags { get; } = SignalReader.NewRows<bool>(selection.Count, blockLength);

    public void Hold(float[][] rows, int count)
    {
        for (int signal = 0; signal < rows.Length; signal++)
        {
            var railed = Flags[signal].AsSpan(0, count);
            if (selection.Signals[signal].Length == 1 || !railed.Contains(true))
            {
                _runs[signal] = 0;
                continue;
            }

            for (int i = 0; i < count; i++)
            {
                _runs[signal] = railed[i] ? Math.Min(_runs[signal], _patience) + 1 : 0;
                rows[signal][i] = _held[signal] = _runs[signal] > _patience ? _held[signal] : rows[signal][i];
            }
        }
    }
}
