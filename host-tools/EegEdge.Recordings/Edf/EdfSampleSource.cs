using System.Runtime.CompilerServices;
using EegEdge.Recordings.Files;

namespace EegEdge.Recordings.Edf;

internal sealed class EdfSampleSource : ISampleSource
{
    // Large enough to make few system calls, small enough to stay in the processor's cache.
    private const int WindowBytes = 1 << 18;

    private readonly FileWindow file;
    private readonly EdfHeader header;
    private readonly int samplesPerRecord;
    private readonly long[] starts;
    private readonly double[] gains;
    private readonly double[] offsets;
    private long record;
    private int sample;

    public EdfSampleSource(string path, EdfHeader header, int[] signals)
    {
        this.header = header;
        samplesPerRecord = header.Signals[signals[0]].SamplesPerRecord;
        (starts, gains, offsets) = (new long[signals.Length], new double[signals.Length], new double[signals.Length]);
        for (int row = 0; row < signals.Length; row++)
        {
            var signal = header.Signals[signals[row]];
            (starts[row], gains[row], offsets[row]) = (header.OffsetOf(signals[row]), signal.Gain, signal.Offset);
        }

        file = new FileWindow(path);
    }

    public void Read(double[][] rows, int count)
    {
        for (int filled = 0; filled < count;)
        {
            int taken = Math.Min(count - filled, samplesPerRecord - sample);
            Decode(rows, filled, taken);
            filled += taken;
            sample += taken;
            if (sample == samplesPerRecord)
            {
                (record, sample) = (record + 1, 0);
            }
        }
    }

    public void Dispose() => file.Dispose();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Decode(double[][] rows, int at, int count)
    {
        long position = header.PositionOf(record), size = header.RecordBytes;
        int width = header.SampleBytes;

        // Some files are one enormous record, and those are read piece by piece.
        var whole = size <= WindowBytes ? file.Read(position, (int)size, WindowBytes - (int)(WindowBytes % size)) : [];
        for (int row = 0; row < starts.Length; row++)
        {
            long start = starts[row] + ((long)sample * width);
            var bytes = whole.IsEmpty ? file.Read(position + start, count * width) : whole[(int)start..];
            if (header.IsBdf)
            {
                SampleKernels.Decode24(bytes, gains[row], offsets[row], rows[row].AsSpan(at, count));
            }
            else
            {
                SampleKernels.Decode16(bytes, gains[row], offsets[row], rows[row].AsSpan(at, count));
            }
        }
    }
}
