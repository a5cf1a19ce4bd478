namespace EegEdge.Recordings.Edf;

/// <summary>One signal's part of an EDF or BDF header. A range that could not be read is NaN.</summary>
internal sealed record EdfSignal(string Label, string Unit, int SamplesPerRecord)
{
    public string Transducer { get; init; } = "";

    public string Prefiltering { get; init; } = "";

    public double PhysicalMinimum { get; init; }

    public double PhysicalMaximum { get; init; }

    public double DigitalMinimum { get; init; }

    public double DigitalMaximum { get; init; }

    public bool HoldsAnnotations =>
        Label.Equals("EDF Annotations", StringComparison.OrdinalIgnoreCase) ||
        Label.Equals("BDF Annotations", StringComparison.OrdinalIgnoreCase);

    public bool IsCalibrated => double.IsNormal(Slope);

    /// <summary>Physical units a digital step. Without a calibration the digital values stand as they are.</summary>
    public double Gain => IsCalibrated ? Slope : 1;

    public double Offset => IsCalibrated ? PhysicalMinimum - (DigitalMinimum * Slope) : 0;

    /// <summary>The signal that holds the time stamps and annotations, with room for at least so many bytes a record.</summary>
    public static EdfSignal ForAnnotations(bool isBdf, int bytes) =>
        new(isBdf ? "BDF Annotations" : "EDF Annotations", "", isBdf ? (bytes + 2) / 3 : (bytes + 1) / 2)
        {
            PhysicalMinimum = -1,
            PhysicalMaximum = 1,
            DigitalMinimum = -LargestCode(isBdf) - 1,
            DigitalMaximum = LargestCode(isBdf),
        };

    public static int LargestCode(bool isBdf) => isBdf ? (1 << 23) - 1 : short.MaxValue;

    /// <summary>This signal with codes and values that are symmetric about zero.</summary>
    public EdfSignal Spanning(int largestCode, double largestValue) => this with
    {
        PhysicalMinimum = -largestValue,
        PhysicalMaximum = largestValue,
        DigitalMinimum = -largestCode,
        DigitalMaximum = largestCode,
    };

    private double Slope => (PhysicalMaximum - PhysicalMinimum) / (DigitalMaximum - DigitalMinimum);
}
