using System.Buffers.Binary;
using EegEdge.IO;

namespace EegEdge.Recordings.BrainVision;

/// <summary>How a binary BrainVision data file is laid out.</summary>
/// <param name="Format">The header's <c>BinaryFormat</c>.</param>
/// <param name="IsVectorized">Each channel's samples lie together. Otherwise each moment's do.</param>
/// <param name="Steps">Each channel's units a stored step.</param>
internal sealed record BinarySamples(string Path, string Format, bool IsBigEndian, bool IsVectorized, double[] Steps)
{
    public static readonly string[] Formats = ["INT_16", "UINT_16", "INT_32", "IEEE_FLOAT_32"];

    public long Count { get; init; }

    public int Width => Format is "INT_16" or "UINT_16" ? 2 : 4;

    /// <summary>The stored values beyond which the format cannot go.</summary>
    public (double Low, double High) Range => Format switch
    {
        "INT_16" => (-short.MaxValue, short.MaxValue),
        "UINT_16" => (ushort.MinValue, ushort.MaxValue),
        _ => (double.NegativeInfinity, double.PositiveInfinity),
    };

    public ISampleSource Open(int[] channels) => new BinarySource(this, channels);

    private sealed class BinarySource(BinarySamples layout, int[] channels) : ISampleSource
    {
        private const int BlockBytes = 1 << 18;

        private readonly FileWindow _file = new(layout.Path);
        private readonly double[] _last = new double[channels.Length];
        private readonly bool _isShort = layout.Width == 2;
        private readonly bool _isUnsigned = layout.Format == "UINT_16";
        private readonly bool _isFloat = layout.Format == "IEEE_FLOAT_32";
        private long _next;

        public void Read(double[][] rows, int count)
        {
            int width = layout.Width, stride = layout.IsVectorized ? width : width * layout.Steps.Length;
            for (int filled = 0; filled < count;)
            {
                int taken = Math.Min(count - filled, BlockBytes / stride);
                for (int row = 0; row < channels.Length; row++)
                {
                    var bytes = layout.IsVectorized
                        ? _file.Read(((channels[row] * layout.Count) + _next) * width, taken * width)
                        : _file.Read(_next * stride, taken * stride)[(channels[row] * width)..];
                    Decode(bytes, stride, row, rows[row].AsSpan(filled, taken));
                }

                (filled, _next) = (filled + taken, _next + taken);
            }
        }

        public void Dispose() => _file.Dispose();

        // A value that is no number repeats the one before, so that a run of them reads as a flat signal.
        private void Decode(ReadOnlySpan<byte> bytes, int stride, int row, Span<double> output)
        {
            double step = layout.Steps[channels[row]];
            for (int i = 0; i < output.Length; i++)
            {
                double value = Stored(bytes[(i * stride)..]) * step;
                output[i] = _last[row] = double.IsFinite(value) ? value : _last[row];
            }
        }

        private double Stored(ReadOnlySpan<byte> bytes)
        {
            if (_isShort)
            {
                short code = layout.IsBigEndian
                    ? BinaryPrimitives.ReadInt16BigEndian(bytes)
                    : BinaryPrimitives.ReadInt16LittleEndian(bytes);
                return _isUnsigned ? (ushort)code : code;
            }

            int bits = layout.IsBigEndian ? BinaryPrimitives.ReadInt32BigEndian(bytes) : BinaryPrimitives.ReadInt32LittleEndian(bytes);
            return _isFloat ? BitConverter.Int32BitsToSingle(bits) : (double)bits;
        }
    }
}
