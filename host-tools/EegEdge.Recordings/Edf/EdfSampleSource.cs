using System.Runtime.CompilerServices;
using EegEdge.IO;

namespace EegEdge.Recordings.Edf;

internal sealed class EdfSampleSource : ISampleSource
{
    // Large enough to make few system calls, small enough to stay in the processor's cache.
    private const int WindowBytes = 1 << 18;

    private readonly FileWindow _file;
    private readonly EdfHeader _header;
    private readonly int _samplesPerRecord;
    private readonly long[] _starts;
    private readonly double[] _gains;
    private readonly double[] _offsets;
    private long _record;
    private int _sample;

    public EdfSampleSource(string path, EdfHeader header, int[] signals)
    {
        _header = header;
        _samplesPerRecord = header.Signals[signals[0]].SamplesPerRecord;
        (_starts, _gains, _offsets) = (new long[signals.Length], new double[signals.Length], new double[signals.Length]);
        for (int row = 0; row < signals.Length; row++)
        {
            var signal = header.Signals[signals[row]];
            (_starts[row], _gains[row], _offsets[row]) = (header.OffsetOf(signals[row]), signal.Gain, signal.Offset);
        }

        _file = new FileWindow(path);
    }

    public void Read(double[][] rows, int count)
    {
        for (int filled = 0; filled < count;)
        {
            int taken = Math.Min(count - filled, _samplesPerRecord - _sample);
            Decode(rows, filled, taken);
            filled += taken;
            _sample += taken;
            if (_sample == _samplesPerRecord)
            {
                (_record, _sample) = (_record + 1, 0);
            }
        }
    }

    public void Dispose() => _file.Dispose();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Decode(double[][] rows, int at, int count)
    {
        long position = _header.PositionOf(_record), size = _header.RecordBytes;
        int width = _header.SampleBytes;

        // Some files are one enormous record, and those are read piece by piece.
        var whole = size <= WindowBytes ? _file.Read(position, (int)size, WindowBytes - (int)(WindowBytes % size)) : [];
        for (int row = 0; row < _starts.Length; row++)
        {
            long start = _starts[row] + ((long)_sample * width);
            var bytes = whole.IsEmpty ? _file.Read(position + start, count * width) : whole[(int)start..];
            if (_header.IsBdf)
            {
                SampleKernels.Decode24(bytes, _gains[row], _offsets[row], rows[row].AsSpan(at, count));
            }
            else
            {
                SampleKernels.Decode16(bytes, _gains[row], _offsets[row], rows[row].AsSpan(at, count));
            }
        }
    }
}
