using System.Globalization;
using System.Text;

namespace EegEdge.Recordings.Tests;

/// <summary>Builds EDF and BDF files field by field, faults and all, without the product's writer.</summary>
internal sealed record EdfBytes(params EdfBytes.Signal[] Signals)
{
    public bool IsBdf { get; init; }

    public int Records { get; init; } = 3;

    public string StatedRecords { get; init; }

    public string RecordSeconds { get; init; } = "1";

    public string Reserved { get; init; } = "";

    public string Start { get; init; } = "02.03.2112.30.45";

    public string RecordingId { get; init; } = "";

    public string HeaderBytes { get; init; }

    /// <summary>Each record's annotation signal in Latin-1, with '|' for byte 20 and '~' for byte 21.</summary>
    public string[] Notes { get; init; }

    public static EdfBytes Labelled(params string[] labels) =>
        new([.. labels.Select((label, i) => new Signal(label) { Code = sample => (int)Math.Pow(3, i) * (sample + 1) })]);

    public byte[] ToArray()
    {
        int width = IsBdf ? 3 : 2;
        Signal[] all = Notes is null ? Signals : [.. Signals, new(IsBdf ? "BDF Annotations" : "EDF Annotations", 60) { Unit = "" }];
        var text = new StringBuilder();
        void Add(object value, int length) => text.Append(Convert.ToString(value, CultureInfo.InvariantCulture).PadRight(length));
        void AddEach(Func<Signal, object> field, int length) => Array.ForEach(all, signal => Add(field(signal), length));

        Add(IsBdf ? "\u00FFBIOSEMI" : "0", 88);
        Add(RecordingId, 80);
        Add(Start, 16);
        Add(HeaderBytes ?? (object)(256 * (all.Length + 1)), 8);
        Add(Reserved, 44);
        Add(StatedRecords ?? (object)(Notes?.Length ?? Records), 8);
        Add(RecordSeconds, 8);
        Add(all.Length, 4);
        AddEach(signal => signal.Label, 16);
        AddEach(_ => "", 80);
        AddEach(signal => signal.Unit, 8);
        AddEach(signal => signal.Physical.Least, 8);
        AddEach(signal => signal.Physical.Most, 8);
        AddEach(signal => signal.Digital.Least, 8);
        AddEach(signal => signal.Digital.Most, 8);
        AddEach(_ => "", 80);
        AddEach(signal => signal.Samples, 8);
        AddEach(_ => "", 32);

        List<byte> bytes = [.. Encoding.Latin1.GetBytes(text.ToString())];
        for (int record = 0; record < (Notes?.Length ?? Records); record++)
        {
            bytes.AddRange(Signals.SelectMany(signal => Enumerable.Range(record * signal.Samples, signal.Samples)
                .SelectMany(sample => BitConverter.GetBytes(signal.Code(sample))[..width])));
            string notes = Notes?[record].Replace('|', '\u0014').Replace('~', '\u0015').PadRight(60 * width, '\0');
            bytes.AddRange(Encoding.Latin1.GetBytes(notes ?? ""));
        }

        return [.. bytes];
    }

    /// <summary>By default a code is a microvolt, and each sample is its own number.</summary>
    internal sealed record Signal(string Label, int Samples = 4)
    {
        public string Unit { get; init; } = "uV";

        public (string Least, string Most) Physical { get; init; } = ("-32768", "32767");

        public (int Least, int Most) Digital { get; init; } = (-32768, 32767);

        public Func<int, int> Code { get; init; } = sample => sample;
    }
}
