namespace EegEdge.TestSupport;

/// <summary>
/// A 9 Hz tone that swells for a while, which <see cref="SyntheticModel"/> takes for rest and a seizure.
/// Tests of the links use the two, so that retraining the built-in model cannot break them.
/// </summary>
public sealed record ToneWearer(double SeizureStart, double SeizureEnd)
{
    private const double RestMicrovolts = 10;
    private const double SeizureMicrovolts = 300;
    private const double SwellSeconds = 8;

    public static ToneWearer AtRest { get; } = new(0, 0);

    public double MicrovoltsAt(double seconds)
    {
        double swell = Math.Clamp(Math.Min(seconds - SeizureStart, SeizureEnd - seconds) / SwellSeconds, 0, 1);
        return RestMicrovolts * Math.Pow(SeizureMicrovolts / RestMicrovolts, swell) * Math.Sin(Math.Tau * 9 * seconds);
    }
}
