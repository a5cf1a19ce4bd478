using System.Globalization;
using System.Text;
using EegEdge.IO;

namespace EegEdge.Recordings.Edf;

/// <summary>One data record being built, for a header whose last signal holds the annotations.</summary>
internal sealed class EdfRecord(EdfHeader header)
{
    /// <summary>The longest time stamp: a sign, nine digits, a point, seven decimals and three separators.</summary>
    public const int StampBytes = 21;

    private readonly int _annotationsStart = (int)header.OffsetOf(header.Signals.Count - 1);
    private int _used;

    public byte[] Bytes { get; } = new byte[header.RecordBytes];

    /// <summary>The annotation signal's part of <see cref="Bytes"/>.</summary>
    public Span<byte> Annotations => Bytes.AsSpan(_annotationsStart);

    /// <summary>A time-stamped annotation list. <paramref name="origin"/> is the first sample's fraction of a second.</summary>
    public static byte[] Encode(Annotation note, double origin)
    {
        string duration = note.Duration > 0 ? $"\u0015{note.Duration.ToString("0.#######", CultureInfo.InvariantCulture)}" : "";
        string text = Wording.Printable(note.Text);
        string onset = (note.Onset + origin).ToString("+0.#######;-0.#######", CultureInfo.InvariantCulture);
        return Encoding.UTF8.GetBytes($"{onset}{duration}\u0014{text}\u0014\0");
    }

    public static double OriginOf(DateTime? start) => (double)(start?.Ticks % TimeSpan.TicksPerSecond ?? 0) / TimeSpan.TicksPerSecond;

    /// <summary>Clears the annotations, and says when the record begins.</summary>
    public void Stamp(double seconds)
    {
        Annotations.Clear();
        _used = 0;
        TryAdd(Encode(new(seconds, 0, ""), OriginOf(header.Start)));
    }

    public bool TryAdd(ReadOnlySpan<byte> list)
    {
        bool fits = list.TryCopyTo(Annotations[_used..]);
        _used += fits ? list.Length : 0;
        return fits;
    }

    public void SetCode(int signal, int sample, int code)
    {
        int at = (int)header.OffsetOf(signal) + (sample * header.SampleBytes);
        Bytes[at] = (byte)code;
        Bytes[at + 1] = (byte)(code >> 8);
        if (header.IsBdf)
        {
            Bytes[at + 2] = (byte)(code >> 16);
        }
    }

    public void SetValues(int signal, double[] values)
    {
        var scale = header.Signals[signal];
        double gain = scale.Gain, offset = scale.Offset, least = scale.DigitalMinimum, most = scale.DigitalMaximum;
        for (int sample = 0; sample < values.Length; sample++)
        {
            SetCode(signal, sample, (int)Math.Clamp(Math.Round((values[sample] - offset) / gain), least, most));
        }
    }
}
