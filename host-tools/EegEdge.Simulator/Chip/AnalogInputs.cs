namespace EegEdge.Simulator.Chip;

/// <summary>The voltage across one of a board's inputs at a time in nanoseconds, in ADC codes at gain 24.</summary>
internal delegate int InputSignal(long time, int input);

/// <summary>The chip's multiplexers, amplifiers and lead-off comparators: what goes into a frame.</summary>
/// <param name="firstInput">The number that the board gives this chip's first channel.</param>
internal sealed class AnalogInputs(RegisterFile registers, double clockPeriod, int firstInput)
{
    public const int FullScale = 0x7FFFFF;

    /// <summary>At gain 24, with the 4.5 V reference.</summary>
    public const double CodesPerMicrovolt = 24 * (FullScale + 1) / 4.5e6;

    private const double OffsetMicrovolts = 60;
    private const double TestMicrovolts = 1875;
    private const double RoomTemperatureMicrovolts = 145_300;
    private const int PoweredElectrodeAtGain24 = 0x60;

    private static readonly int[] Gains = [1, 2, 4, 6, 8, 12, 24];

    // Typical shorted-input noise at 250 SPS for each gain, in µV rms (datasheet 8.1).
    private static readonly double[] NoiseMicrovolts = [1.08, 0.57, 0.31, 0.23, 0.20, 0.16, 0.14];

    private readonly Random _noise = new(firstInput);

    public InputSignal Signal { get; set; } = (_, _) => 0;

    /// <summary>The channels whose positive pin has lost its electrode; bit 0 is the first.</summary>
    public int LoosePositive { get; set; }

    public int LooseNegative { get; set; }

    /// <summary>The channels whose positive pin was never wired.</summary>
    public int OpenPositive { get; set; }

    public int OpenNegative { get; set; }

    /// <summary>An open pin floats to a rail. The bias amplifier then drives the wearer to the other, which rails every input.</summary>
    public bool DrivesBiasFromOpenPin =>
        ((OpenPositive & registers[RegisterFile.BiasSensePositive]) | (OpenNegative & registers[RegisterFile.BiasSenseNegative])) != 0;

    /// <summary>The other chip's bias amplifier is doing that.</summary>
    public bool IsBodySaturated { get; set; }

    public int LeadOffPositive => Tripped(LoosePositive | OpenPositive, RegisterFile.LeadOffSensePositive);

    public int LeadOffNegative => Tripped(LooseNegative | OpenNegative, RegisterFile.LeadOffSenseNegative);

    public bool ReadsElectrodes =>
        Enumerable.Range(RegisterFile.FirstChannel, registers.Channels).Any(address => (registers[address] & 0x87) == 0);

    private int Railed => IsBodySaturated || DrivesBiasFromOpenPin ? -1 : LoosePositive | LooseNegative | OpenPositive | OpenNegative;

    /// <summary>Writes the status word and each channel's sample, big-endian (datasheet 9.4.4.2).</summary>
    public void Fill(Span<byte> frame, long time, double samplePeriod)
    {
        Write(frame, 0xC00000 | (LeadOffPositive << 12) | (LeadOffNegative << 4) | (registers[RegisterFile.Gpio] >> 4));
        int disturbed = registers.ReferenceOn ? Railed : -1;
        for (int channel = 0; channel < registers.Channels; channel++)
        {
            // The usual setting passes codes through untouched, so that a recording arrives bit for bit.
            bool usual = registers[RegisterFile.FirstChannel + channel] == PoweredElectrodeAtGain24 && ((disturbed >> channel) & 1) == 0;
            long code = usual ? Signal(time, firstInput + channel) : Convert(channel, time, samplePeriod);
            Write(frame[(3 + (3 * channel))..], (int)Math.Clamp(code, -FullScale - 1, FullScale));
        }
    }

    private static void Write(Span<byte> bytes, int word) =>
        (bytes[0], bytes[1], bytes[2]) = ((byte)(word >> 16), (byte)(word >> 8), (byte)word);

    /// <summary>How far the third-order sinc filter has followed a step, some sample periods after it.</summary>
    private static double StepResponse(double periods) =>
        periods >= 3 ? 1
        : periods > 1.5 ? 1 - StepResponse(3 - periods)
        : (Math.Pow(periods, 3) - (3 * Math.Pow(Math.Max(0, periods - 1), 3))) / 6;

    private int Tripped(int loose, int senseRegister) => registers.ComparatorsOn ? loose & registers[senseRegister] : 0;

    private long Convert(int channel, long time, double samplePeriod)
    {
        int setting = registers[RegisterFile.FirstChannel + channel];
        int gainCode = (setting >> 4) & 7;
        if (setting >= 0x80 || !registers.ReferenceOn)
        {
            return setting >= 0x80 ? 0 : FullScale;
        }

        double microvolts = (setting & 7) switch
        {
            0 => ElectrodeMicrovolts(channel, time),
            3 => channel is 2 or 3 ? 3.3e6 / 4 : 5e6 / 2,
            4 => RoomTemperatureMicrovolts,
            5 => Residue(gainCode, samplePeriod) + TestSignalMicrovolts(time, samplePeriod),
            _ => Residue(gainCode, samplePeriod),
        };
        return (long)Math.Round(microvolts * CodesPerMicrovolt * Gains[gainCode] / 24);
    }

    // A pin with no electrode drifts to a supply rail.
    private double ElectrodeMicrovolts(int channel, long time) =>
        ((Railed >> channel) & 1) != 0 ? 4.5e6 : Signal(time, firstInput + channel) / CodesPerMicrovolt;

    /// <summary>The amplifier's own offset and noise.</summary>
    private double Residue(int gainCode, double samplePeriod) =>
        OffsetMicrovolts + (_noise.NextGaussian() * NoiseMicrovolts[gainCode] * Math.Sqrt(8192 * clockPeriod / samplePeriod));

    private double TestSignalMicrovolts(long time, double samplePeriod)
    {
        int config = registers[RegisterFile.Config2];
        double amplitude = (config & 0x10) == 0 ? 0 : (config & 4) == 0 ? TestMicrovolts : 2 * TestMicrovolts;
        if ((config & 3) == 3)
        {
            return -amplitude;
        }

        double halfPeriod = clockPeriod * (1 << (20 - (config & 1)));
        double level = (long)(time / halfPeriod) % 2 == 0 ? amplitude : -amplitude;
        return level * ((2 * StepResponse(time % halfPeriod / samplePeriod)) - 1);
    }
}
