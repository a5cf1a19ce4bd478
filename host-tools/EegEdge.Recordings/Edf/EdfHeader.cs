namespace EegEdge.Recordings.Edf;

/// <summary>The header of an EDF or BDF file, and the layout of the data records that follows from it.</summary>
internal sealed class EdfHeader
{
    /// <summary>The size of the fixed part, and of each signal's part.</summary>
    public const int BlockBytes = 256;

    private readonly long[] _offsets;

    public EdfHeader(bool isBdf, double recordSeconds, IReadOnlyList<EdfSignal> signals)
    {
        (IsBdf, RecordSeconds, Signals) = (isBdf, recordSeconds, signals);
        _offsets = new long[signals.Count + 1];
        for (int i = 0; i < signals.Count; i++)
        {
            _offsets[i + 1] = _offsets[i] + ((long)signals[i].SamplesPerRecord * SampleBytes);
        }
    }

    public bool IsBdf { get; }

    public double RecordSeconds { get; }

    /// <summary>Every signal, those that hold annotations included.</summary>
    public IReadOnlyList<EdfSignal> Signals { get; }

    public string Patient { get; init; } = "";

    public string RecordingId { get; init; } = "";

    /// <summary>To the second. The first record's time stamp adds the fraction.</summary>
    public DateTime? Start { get; init; }

    /// <summary>'C' for a continuous EDF+ or BDF+ file, 'D' for a discontinuous one, and null for the plain formats.</summary>
    public char? Continuity { get; init; }

    /// <summary>As the header states it: -1 when unknown.</summary>
    public long RecordCount { get; init; } = -1;

    public string Format => (IsBdf ? "BDF" : "EDF") + (Continuity is null ? "" : $"+{Continuity}");

    public int SampleBytes => IsBdf ? 3 : 2;

    public int HeaderBytes => BlockBytes * (Signals.Count + 1);

    public long RecordBytes => _offsets[^1];

    /// <summary>A table may begin with a zero and spaces too, but it has line breaks, which a header never does.</summary>
    public static bool Recognises(ReadOnlySpan<byte> head) =>
        head is [0xFF, (byte)'B', (byte)'I', (byte)'O', ..] ||
        (head.Length >= 8 && head[..8].Trim(" \0"u8).SequenceEqual("0"u8) &&
            (!head.ContainsAny((byte)'\n', (byte)'\r') || (head.Length >= 184 && head[170] == '.' && head[173] == '.')));

    public long PositionOf(long record) => HeaderBytes + (record * RecordBytes);

    /// <summary>Where a signal's samples begin in each record.</summary>
    public long OffsetOf(int signal) => _offsets[signal];
}
