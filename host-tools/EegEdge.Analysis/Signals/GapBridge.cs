using EegEdge.Recordings;

namespace EegEdge.Analysis.Signals;

/// <summary>
/// Reads a <see cref="SegmentRun"/> with its gaps filled, to the same end as the device's <see cref="Core.Acquisition.Bridging"/>:
/// mains goes on in phase, so that the notch still stops it, and the EEG is joined by a straight line, which holds no rhythm.
/// It works at the file's own rate, because resampling would spread a gap over its neighbours.
/// </summary>
/// <param name="reader">At the run's first segment. It is left at the end of the last.</param>
internal sealed class GapBridge(SignalReader reader, SegmentRun run, int signals, double rate, int blockLength)
{
    private const int ChunkLength = 1024;

    /// <summary>Mains is measured over 200 ms on each side of a gap.</summary>
    private readonly int _context = (int)(rate / 5);
    private readonly float[][] _chunk = reader.NewBlock(ChunkLength);
    private readonly bool[][] _chunkRailed = SignalReader.NewRows<bool>(signals, ChunkLength);

    // The recorded samples around the next one to be given out, each with its number in the run.
    private readonly List<long> _places = [];
    private readonly List<float>[] _values = [.. Enumerable.Range(0, signals).Select(_ => new List<float>())];
    private readonly List<bool>[] _railed = [.. Enumerable.Range(0, signals).Select(_ => new List<bool>())];
    private int _next;

    private long _placeToRead;
    private long _placeToGive;
    private (MainsFit Before, MainsFit? After)? _mains;

    /// <summary>Which samples of the last block were filled in.</summary>
    public bool[] IsBridged { get; } = new bool[blockLength];

    /// <returns>How many samples were put in each row.</returns>
    public int Read(float[][] rows, bool[][] railed)
    {
        int count = (int)Math.Min(IsBridged.Length, run.Samples - _placeToGive);
        for (int i = 0; i < count; i++, _placeToGive++)
        {
            while (_places.Count < _next + _context && _placeToRead < run.RecordedEnd)
            {
                ReadChunk();
            }

            bool isMissing = IsBridged[i] = _next == _places.Count || _placeToGive < _places[_next];
            for (int signal = 0; signal < signals; signal++)
            {
                rows[signal][i] = isMissing ? Fill(signal) : _values[signal][_next];
                railed[signal][i] = !isMissing && _railed[signal][_next];
            }

            if (!isMissing)
            {
                _mains = null;
                _next++;
            }
        }

        return count;
    }

    private void ReadChunk()
    {
        int count = reader.Read(_chunk, _chunkRailed);
        if (count == 0)
        {
            reader.NextSegment();
            _placeToRead = run.PlaceOf(reader.Segment, earliest: _placeToRead);
            return;
        }

        int spent = Math.Max(0, _next - _context);
        _next -= spent;
        _places.RemoveRange(0, spent);
        for (int i = 0; i < count; i++)
        {
            _places.Add(_placeToRead++);
        }

        for (int signal = 0; signal < signals; signal++)
        {
            _values[signal].RemoveRange(0, spent);
            _values[signal].AddRange(_chunk[signal].AsSpan(0, count));
            _railed[signal].RemoveRange(0, spent);
            _railed[signal].AddRange(_chunkRailed[signal].AsSpan(0, count));
        }
    }

    private float Fill(int signal)
    {
        var (before, after) = _mains ??= (Fit(_next - _context, _next), _next == _places.Count ? null : Fit(_next, _next + _context));
        long left = _places[_next - 1];
        if (after is null)
        {
            return (float)(_values[signal][_next - 1] - before.At(signal, left) + before.At(signal, _placeToGive));
        }

        long right = _places[_next];
        double eegLeft = _values[signal][_next - 1] - Mains(left), eegRight = _values[signal][_next] - Mains(right);
        return (float)(double.Lerp(eegLeft, eegRight, (double)(_placeToGive - left) / (right - left)) + Mains(_placeToGive));

        // Passing from one fit to the other follows mains that is a little off its frequency.
        double Mains(long place) =>
            double.Lerp(before.At(signal, place), after.At(signal, place), (place - before.Centre) / (after.Centre - before.Centre));
    }

    private MainsFit Fit(int first, int end) => new(_places, _values, Math.Max(0, first), Math.Min(_places.Count, end), rate);
}
