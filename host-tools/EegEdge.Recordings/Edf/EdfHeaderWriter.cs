using System.Globalization;
using System.Text;

namespace EegEdge.Recordings.Edf;

/// <summary>Writes a header to the letter of EDF+ section 2.1.3, which strict readers hold a file to.</summary>
internal static class EdfHeaderWriter
{
    public const int LabelWidth = 16;
    public const int ContinuityPosition = 196;
    public const int RecordCountPosition = 236;

    private const string DateFormat = "dd-MMM-yyyy";

    public static byte[] Format(EdfHeader header)
    {
        DateTime? start = header.Start?.Year is >= EdfStartTime.FirstYear and < EdfStartTime.FirstYear + 100 ? header.Start : null;
        using var bytes = new MemoryStream();
        void Add(string text, int width) => bytes.Write(Field(text, width));
        void AddEach(Func<EdfSignal, string> field, int width) => header.Signals.ToList().ForEach(signal => Add(field(signal), width));

        bytes.Write(header.IsBdf ? [0xFF, .. "BIOSEMI"u8] : "0       "u8);
        Add(Patient(header.Patient), 80);
        Add(RecordingId(header.RecordingId, start), 80);
        Add((start ?? new DateTime(EdfStartTime.FirstYear, 1, 1)).ToString("dd.MM.yyHH.mm.ss", CultureInfo.InvariantCulture), 16);
        Add(EdfNumber.Format(header.HeaderBytes), 8);
        Add(header.Format, 44);
        bytes.Write(RecordCount(header.RecordCount));
        Add(EdfNumber.Format(header.RecordSeconds), 8);
        Add(EdfNumber.Format(header.Signals.Count), 4);
        AddEach(signal => signal.Label, LabelWidth);
        AddEach(signal => signal.Transducer, 80);
        AddEach(signal => signal.Unit, 8);
        AddEach(signal => EdfNumber.Format(signal.PhysicalMinimum), 8);
        AddEach(signal => EdfNumber.Format(signal.PhysicalMaximum), 8);
        AddEach(signal => EdfNumber.Format(signal.DigitalMinimum), 8);
        AddEach(signal => EdfNumber.Format(signal.DigitalMaximum), 8);
        AddEach(signal => signal.Prefiltering, 80);
        AddEach(signal => EdfNumber.Format(signal.SamplesPerRecord), 8);
        AddEach(_ => "", 32);
        return bytes.ToArray();
    }

    public static byte[] RecordCount(long records) => Field(EdfNumber.Format(records), 8);

    /// <summary>The text as a field of this width will hold it: printable ASCII, cut to fit.</summary>
    public static string Fit(string text, int width) =>
        string.Concat(text.Take(width).Select(letter => letter is 'µ' or 'μ' ? 'u' : letter is >= ' ' and <= '~' ? letter : '_'));

    private static byte[] Field(string text, int width) => Encoding.ASCII.GetBytes(Fit(text, width).PadRight(width));

    // Free text from a plain EDF file is kept, after the subfields that EDF+ requires.
    private static string Patient(string text) =>
        text.Split(' ') is [not "", "M" or "F" or "X", var born, not "", ..] && (born == "X" || IsDate(born)) ? text : $"X X X X {text}";

    private static string RecordingId(string text, DateTime? start)
    {
        string[] words = text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        string[] rest = words is ["Startdate", _, .. var subfields] ? subfields : ["X", "X", "X", .. words];
        rest = [.. rest, .. Enumerable.Repeat("X", Math.Max(0, 3 - rest.Length))];
        return $"Startdate {(start is null ? "X" : DateOf(start.Value))} {string.Join(' ', rest)}";
    }

    private static string DateOf(DateTime day) => day.ToString(DateFormat, CultureInfo.InvariantCulture).ToUpperInvariant();

    private static bool IsDate(string text) =>
        DateTime.TryParseExact(text, DateFormat, CultureInfo.InvariantCulture, DateTimeStyles.None, out var day) && DateOf(day) == text;
}
