namespace EegEdge.Recordings;

/// <summary>Bounds far above real use, which keep a damaged or hostile file from costing much time or memory.</summary>
internal static class FileLimits
{
    public const int Channels = 4096;
    public const int Annotations = 1_000_000;
    public const int AnnotationBytesPerRecord = 16 << 20;
    public const int Segments = 1_000_000;
    public const int LineBytes = 1 << 20;

    /// <summary>How many lines of titles and notes may come before a table's header.</summary>
    public const int TitleLines = 100;

    /// <summary>The latest time in a recording: about three years.</summary>
    public const double Seconds = 1e8;

    public const double LowestRate = 1e-6;
    public const double HighestRate = 1e6;
    public const string RateRange = "from 0.000001 to 1000000 Hz";

    public static bool AllowsRate(double rate) => rate is >= LowestRate and <= HighestRate;

    public static InvalidDataException Exceeded(string path, string limit) =>
        new($"{path} exceeds the limit of {limit}; export it again in shorter parts.");
}
