namespace EegEdge.Core.Dsp;

/// <summary>
/// Turns ADC codes into 200 Hz counts (<see cref="Units"/>) without DC, 50 Hz or 60 Hz. Both rates use one shape of filter:
/// a comb with zeros at DC and every multiple of 50 Hz, a pair of zeros at 60 Hz, and a leaky integrator that restores
/// everything above 0.6 Hz. With 25-bit input the integrator stays below 2^28.3 and the output below 2^22.3.
/// Shifts round down.
/// </summary>
internal abstract class Conditioner
{
    public static Conditioner For(int frameRate) =>
        frameRate == Timing.SampleRate ? new NativeConditioner() : new ResamplingConditioner();

    /// <summary>Starts as if the input had always been this code, so that an electrode's offset causes no step.</summary>
    public abstract void Prime(int code);

    /// <summary>Empties the integrator. After a step to the rail it would otherwise take seconds, and spoil the next epoch too.</summary>
    public abstract void Discharge();

    /// <summary>Reads codes from start up to end, a multiple of 20 ms. Writes pairs of samples, parted as lifting wants them.</summary>
    public abstract void Run(int[] codes, int start, int end, int[] even, int[] odd, int firstPair);
}
