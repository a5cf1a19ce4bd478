using EegEdge.Recordings.Edf;
using EegEdge.Recordings.Selecting;

namespace EegEdge.Recordings;

/// <summary>
/// What a recording holds. Samples stay on disk until a <see cref="SignalReader"/> streams them,
/// so a recording keeps no file open and may be shared between threads.
/// </summary>
public sealed class Recording
{
    internal Recording()
    {
    }

    /// <summary>The path that the recording was opened by.</summary>
    public string Path { get; internal init; } = "";

    /// <summary>The format's name, such as <c>EDF+C</c> or <c>OpenBCI</c>.</summary>
    public string Format { get; internal init; } = "";

    /// <summary>The recorder's clock at the first sample, when the file gives it.</summary>
    public DateTime? Start { get; internal init; }

    /// <summary>The signals, in the file's order. An annotation signal is not one of them.</summary>
    public IReadOnlyList<Channel> Channels { get; internal init; } = [];

    /// <summary>The annotations, in order of onset.</summary>
    public IReadOnlyList<Annotation> Annotations { get; internal init; } = [];

    /// <summary>The stretches that were recorded without a break, in order. Gaps lie between them.</summary>
    public IReadOnlyList<Segment> Segments { get; internal init; } = [];

    /// <summary>What was wrong with the file or had to be assumed, one sentence each.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>From the first sample to the end of the last, gaps included.</summary>
    public double DurationSeconds => Segments.Count == 0 ? 0 : Segments[^1].End;

    /// <summary>The duration without the gaps.</summary>
    public double RecordedSeconds => Segments.Sum(segment => segment.Duration);

    internal RecordingOptions Options { get; init; } = RecordingOptions.None;

    /// <summary>The header, when the recording is an EDF or BDF file.</summary>
    internal EdfHeader? Origin { get; init; }

    /// <summary>Opens a stream of the given channels, which share one rate. A blank cell of a table is read as NaN.</summary>
    internal Func<IReadOnlyList<Channel>, ISampleSource> OpenSamples { get; init; } = null!;

    /// <summary>Gives this recording with a gap wherever one of some channels is blank. Only a table has blanks.</summary>
    internal Func<Recording, IEnumerable<Channel>, Recording> WithoutBlanks { get; init; } = (whole, _) => whole;

    /// <summary>Reads a file's description, telling its format by content.</summary>
    /// <exception cref="InvalidDataException">The file is no recording, or is damaged beyond reading.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static Recording Open(string path, RecordingOptions? options = null) =>
        RecordingFormats.Open(path, options ?? RecordingOptions.None);

    /// <summary>Finds signals however the file spells or stores them.</summary>
    /// <param name="wanted">Derivations (<c>F7-T7</c>), electrodes, labels, or channel numbers from 1.</param>
    /// <exception cref="InvalidDataException">A signal is missing, or its unit or scale cannot be read.</exception>
    public Selection Select(IReadOnlyList<string> wanted) => Select(wanted, standIns: null);

    /// <summary>Whether <see cref="Select(IReadOnlyList{string})"/> would find this signal.</summary>
    public bool Has(string wanted) => new ChannelFinder(Channels).Find(wanted) is not null;

    /// <summary>Finds signals, some of which the caller replaces with others.</summary>
    /// <param name="standIns">What the user puts in place of each wanted signal; null or empty for none.</param>
    public Selection Select(IReadOnlyList<string> wanted, IReadOnlyList<string>? standIns) => new Selector(this).Select(wanted, standIns);

    internal Recording With(IReadOnlyList<Segment> segments, Func<IReadOnlyList<Channel>, ISampleSource> openSamples) => new()
    {
        Path = Path,
        Format = Format,
        Start = Start,
        Channels = Channels,
        Annotations = Annotations,
        Segments = segments,
        Warnings = Warnings,
        Options = Options,
        OpenSamples = openSamples,
        WithoutBlanks = (_, used) => WithoutBlanks(this, used),
    };
}
