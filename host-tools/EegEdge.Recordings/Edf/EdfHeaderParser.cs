using System.Globalization;
using EegEdge.IO;
using static EegEdge.IO.Wording;

namespace EegEdge.Recordings.Edf;

/// <summary>Reads a header tolerantly: it refuses only what leaves the layout of the samples in doubt.</summary>
internal sealed class EdfHeaderParser(FileWindow file, List<string> warnings)
{
    private long _position;

    public EdfHeader Parse()
    {
        RequireBytes(EdfHeader.BlockBytes);
        bool isBdf = Bytes(8)[0] == 0xFF;
        string patient = Field(80), recordingId = Field(80), date = Field(8), time = Field(8), headerBytes = Field(8);
        string reserved = Field(44), records = Field(8), duration = Field(8);
        var signals = ParseSignals(WholeNumber(Field(4), "number of signals", 1, FileLimits.Channels));

        var header = new EdfHeader(isBdf, ParseRecordSeconds(duration, signals), signals)
        {
            Patient = patient,
            RecordingId = recordingId,
            Start = EdfStartTime.Parse(date, time, recordingId, warnings),
            Continuity = reserved is ['E' or 'B', 'D', 'F', '+', 'C' or 'D', ..] ? reserved[4] : null,
            RecordCount = Decimal(records) is >= 0 and < 1e9 and var count ? (long)count : -1,
        };
        if (Decimal(headerBytes) != header.HeaderBytes)
        {
            warnings.Add(
                $"The header gives its size as {Quote(headerBytes)}; the {header.HeaderBytes} bytes that its signals need are used.");
        }

        return header.RecordBytes > 0 ? header : throw Damaged("no signal has any samples");
    }

    private static double Decimal(string text) =>
        double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double value) &&
            Math.Abs(value) < 1e20
            ? value
            : double.NaN;

    private EdfSignal[] ParseSignals(int count)
    {
        RequireBytes(EdfHeader.BlockBytes * (count + 1));
        string[] labels = Fields(count, 16), transducers = Fields(count, 80), units = Fields(count, 8);
        string[] physicalMinima = Fields(count, 8), physicalMaxima = Fields(count, 8);
        string[] digitalMinima = Fields(count, 8), digitalMaxima = Fields(count, 8);
        string[] filters = Fields(count, 80), samples = Fields(count, 8);

        var signals = new EdfSignal[count];
        for (int i = 0; i < count; i++)
        {
            signals[i] = new(labels[i], units[i], WholeNumber(samples[i], $"samples a record of signal {i + 1}", 0, 99_999_999))
            {
                Transducer = transducers[i],
                Prefiltering = filters[i],
                PhysicalMinimum = Decimal(physicalMinima[i]),
                PhysicalMaximum = Decimal(physicalMaxima[i]),
                DigitalMinimum = Decimal(digitalMinima[i]),
                DigitalMaximum = Decimal(digitalMaxima[i]),
            };
        }

        return signals;
    }

    private double ParseRecordSeconds(string text, EdfSignal[] signals)
    {
        double seconds = Decimal(text);
        foreach (var signal in signals)
        {
            if (!signal.HoldsAnnotations && signal.SamplesPerRecord > 0 && !FileLimits.AllowsRate(signal.SamplesPerRecord / seconds))
            {
                throw Damaged($"its record duration {Quote(text)} gives {Quote(signal.Label)} no rate {FileLimits.RateRange}");
            }
        }

        return seconds is >= 0 and <= FileLimits.Seconds ? seconds : 0;
    }

    private int WholeNumber(string text, string name, int least, int most) =>
        Decimal(text) is var value && double.IsInteger(value) && value >= least && value <= most
            ? (int)value
            : throw Damaged($"the {name} is {Quote(text)}, where {least} to {most} can be read");

    private string[] Fields(int count, int width)
    {
        string[] fields = new string[count];
        for (int i = 0; i < count; i++)
        {
            fields[i] = Field(width);
        }

        return fields;
    }

    private string Field(int width)
    {
        // Some writers end a field with a null and leave whatever was in memory after it.
        var bytes = Bytes(width).TrimStart((byte)0);
        return TextDecoding.Decode(bytes.IndexOf((byte)0) is >= 0 and var end ? bytes[..end] : bytes).Trim();
    }

    private ReadOnlySpan<byte> Bytes(int count)
    {
        _position += count;
        return file.Read(_position - count, count, readAhead: 1 << 14);
    }

    private void RequireBytes(int count)
    {
        if (file.Length < count)
        {
            throw Damaged($"the file ends after {file.Length} of the header's {count} bytes");
        }
    }

    private InvalidDataException Damaged(string cause) =>
        new($"{file.Path} has a damaged EDF or BDF header: {cause}; copy or export the recording again.");
}
