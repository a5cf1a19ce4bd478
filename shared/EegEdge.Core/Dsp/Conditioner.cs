namespace EegEdge.Core.Dsp;

/// <summary>
/// Turns ADC codes into 200 Hz counts (<see cref="Units"/>) without DC, 50 Hz or 60 Hz. Both rates use one shape of filter:
/// a comb with zeros at DC and every multiple of 50 Hz, a pair of zeros at 60 Hz, and a leaky integrator that restores
/// everything above 0.6 Hz. With 25-bit input the integrator stays below 2^28.3 and the output below 2^22.3.
/// Shifts round down.
/// </summary>
internal abstract class Conditioner
{
    public const int StateLength = 8;

    // In a channel's state: the comb's delay line, its last two outputs, and the integrator.
    protected const int Comb = ChannelState.Filter;
    protected const int LastDifference = ChannelState.Filter + 5;
    protected const int DifferenceBefore = ChannelState.Filter + 6;
    protected const int Integrator = ChannelState.Filter + 7;

    public static Conditioner For(int frameRate) =>
        frameRate == Timing.SampleRate ? new NativeConditioner() : new ResamplingConditioner();

    /// <summary>Starts as if the input had always been this code, so that an electrode's offset causes no step.</summary>
    public static void Prime(int[] state, int code)
    {
        state[Comb] = state[Comb + 1] = state[Comb + 2] = state[Comb + 3] = state[Comb + 4] = code;
        state[LastDifference] = state[DifferenceBefore] = state[Integrator] = 0;
    }

    /// <summary>Empties the integrator. After a step to the rail it would otherwise take seconds, and spoil the next epoch too.</summary>
    public static void Discharge(int[] state) => state[Integrator] = 0;

    /// <summary>Reads a multiple of 20 ms of codes. Writes pairs of samples, parted as lifting wants them: the even in the trace.</summary>
    public abstract void Run(int[] state, int[] codes, int[] odd, int pair);
}
