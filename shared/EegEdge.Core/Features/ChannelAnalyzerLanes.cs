#if NET
using System;
using System.Runtime.CompilerServices;
using EegEdge.Core.Dsp;
using static System.Runtime.Intrinsics.Vector128;
using Quad = System.Runtime.Intrinsics.Vector128<int>;

namespace EegEdge.Core.Features;

/// <summary>
/// The default front end for four channels at once, one in each lane of a vector. Only the desktop has it. The sample loops alone are
/// written again, without branches. Their sums go to the scalar meters, which turn them into thresholds and features.
/// A property test holds every result equal to <see cref="ChannelAnalyzer"/>'s.
/// </summary>
internal sealed class ChannelAnalyzerLanes(FrontEndSettings settings)
{
    private const int FramesPerSlice = Timing.StandardFrameRate / Timing.SlicesPerSecond;
    private const int FramesPerBlock = FramesPerSlice * Timing.SlicesPerBlock;

    private readonly MetersOfLane[] _channels = [new(settings), new(settings), new(settings), new(settings)];
    private readonly Quad[] _samples = new Quad[Timing.SamplesPerBlock];
    private readonly WaveletBankLanes _wavelets = new();
    private readonly SlopeMeterLanes _slopes = new();
    private readonly WaveMeterLanes _halfWaves = new();
    private ResamplingConditionerLanes? _conditioner;

    public static bool Covers(FrontEndSettings settings, int frameRate) =>
        IsHardwareAccelerated && frameRate == Timing.StandardFrameRate && settings is { FrontEnd: FrontEnd.Wavelet, Wavelet: Wavelet.Db2 };

    /// <summary>Runs an epoch's frames, and spoils them. Then call <see cref="FinishEpoch"/> for every lane.</summary>
    public void Measure(Quad[] frames)
    {
        Quad hum = Inspect(frames);
        _conditioner ??= new(frames[0]);
        for (int block = 0; block < frames.Length / FramesPerBlock; block++)
        {
            for (int lane = 0; block == QualityMeter.EarlyBlocks && lane < _channels.Length; lane++)
            {
                int[] state = _channels[lane].State;
                QualityMeter.BeginEnding(state, _channels[lane].Wavelets.Activity(state));
                state[QualityMeter.Hum] = hum[lane];
            }

            _conditioner.Run(frames.AsSpan(block * FramesPerBlock, FramesPerBlock), _samples);
            _wavelets.Split(_samples, _channels);
            _slopes.Add(_wavelets.A2, _wavelets.A3, block, _channels);
            _halfWaves.Add(_wavelets.Merge(), _channels);
            for (int lane = 0; lane < _channels.Length; lane++)
            {
                if (_channels[lane].State[FinestLevel.HasSaturated] != 0)
                {
                    _conditioner.Discharge(lane);
                }
            }
        }
    }

    public ChannelQuality FinishEpoch(int lane, int[] features) => _channels[lane].FinishEpoch(features);

    /// <summary><see cref="QualityMeter.Inspect"/> in lanes, for every slice.</summary>
    /// <returns><see cref="QualityMeter.Hum"/> for the epoch's ending.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Quad Inspect(Quad[] frames)
    {
        Quad railed = Quad.Zero, stuck = Quad.Zero, hum = Quad.Zero;
        for (int start = 0; start < frames.Length; start += FramesPerSlice)
        {
            Quad code = frames[start], near = frames[start + QualityMeter.NearProbe] - code;
            Quad far = frames[start + QualityMeter.FarProbe] - code, last = frames[start + QualityMeter.LastProbe] - code;

            // The complement of a negative code lies as far from the upper limit as the code does from the lower.
            Quad isRailed = GreaterThanOrEqual(Max(code, ~code), Create(Units.LeastRailedCode))
                | GreaterThan(Max(Abs(near), Abs(far)), Create(QualityMeter.LargestSwing));
            railed -= isRailed;
            stuck -= AndNot(IsZero(near | far | last), isRailed);
            if (start >= QualityMeter.EarlyBlocks * FramesPerBlock)
            {
                hum += Abs(frames[start + 2] - code) + Abs(frames[start + 3] - frames[start + 1]);
            }
        }

        for (int lane = 0; lane < _channels.Length; lane++)
        {
            _channels[lane].State[QualityMeter.RailedSlices] = railed[lane];
            _channels[lane].State[QualityMeter.StuckSlices] = stuck[lane];
        }

        return hum;
    }
}
#endif
