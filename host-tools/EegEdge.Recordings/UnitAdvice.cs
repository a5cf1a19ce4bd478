using static EegEdge.IO.Wording;

namespace EegEdge.Recordings;

/// <summary>Tells when signals that cannot be judged would be ordinary EEG in another unit.</summary>
internal static class UnitAdvice
{
    private const int MostSecondsRead = 60;

    // Ordinary EEG, seizures included, strays this far from its mean. The range is narrower than the factor between two units.
    private const double LeastMicrovolts = 2;
    private const double MostMicrovolts = 400;

    /// <summary>A warning that names the unit to state; null when no other unit would help.</summary>
    public static string? For(Selection selection)
    {
        double size = TypicalSize(selection), scale = Math.Abs(selection.Signals[0][0].Weight);
        string? unit = Array.Find(
            ["nV", "uV", "mV", "V"], unit => size / scale * VoltageUnit.Microvolts(unit) is >= LeastMicrovolts and <= MostMicrovolts);
        if (unit is null || VoltageUnit.Microvolts(unit) == scale)
        {
            return null;
        }

        var names = selection.Recording.Options.Names;
        double factor = VoltageUnit.Microvolts(unit)!.Value / scale;
        return $"The signals are about {Number(Math.Round(Math.Max(factor, 1 / factor)))} times too {(factor > 1 ? "small" : "large")} " +
            $"for EEG; if their unit is {unit}, state it with {names.Unit}{names.Example(names.Unit, unit)}.";
    }

    /// <summary>The median, over signals and seconds, of the mean distance from the second's mean.</summary>
    private static double TypicalSize(Selection selection)
    {
        using var reader = selection.OpenReader();
        float[][] block = reader.NewBlock((int)Math.Clamp(selection.Rate, 2, 4096));
        var sizes = new List<double>();
        bool WantsMore() => sizes.Count < MostSecondsRead * block.Length;
        while (WantsMore() && reader.NextSegment())
        {
            while (WantsMore() && reader.Read(block) == block[0].Length)
            {
                sizes.AddRange(from row in block let mean = row.Average() select row.Average(value => (double)Math.Abs(value - mean)));
            }
        }

        return sizes.Order().ElementAtOrDefault(sizes.Count / 2);
    }
}
