namespace EegEdge.Core.Dsp;

/// <summary>
/// The map of the one array that holds all that a channel remembers. On the interpreter an element takes 4 bytes where a field takes
/// 12, so the channels share one set of kernels, and each kernel names the values in its own region. A new channel is all zeros.
/// </summary>
internal static class ChannelState
{
    /// <summary>
    /// The block's trace comes first, so that kernels index it like an array of its own. It is spent when an epoch ends,
    /// and the epoch's features stand in its place until the next slice arrives.
    /// </summary>
    public const int TraceLength = Timing.TracePerBlock;

    // Where each kernel's region begins.
    public const int HalfWaves = TraceLength;
    public const int Waves = HalfWaves + Features.HalfWaveFinder.StateLength;
    public const int Filter = Waves + Features.WaveMeter.StateLength;
    public const int Level1 = Filter + Conditioner.StateLength;
    public const int Level2 = Level1 + FinestLevel.StateLength;
    public const int Level3 = Level2 + WaveletLevel.StateLength + Db2.SecondLevelDelay;
    public const int Level4 = Level3 + WaveletLevel.StateLength + Db2.ThirdLevelDelay;
    public const int Bands = Level4 + WaveletLevel.StateLength;
    public const int Slopes = Bands + WaveletBank.StateLength;
    public const int Rhythm = Slopes + Features.SlopeMeter.StateLength;
    public const int Quality = Rhythm + Features.RhythmMeter.StateLength;
    public const int Progress = Quality + Features.QualityMeter.StateLength;

    public const int Length = Progress + Features.ChannelAnalyzer.StateLength;
}
