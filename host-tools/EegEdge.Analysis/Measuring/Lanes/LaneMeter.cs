using System.Runtime.CompilerServices;
using EegEdge.Core;
using EegEdge.Core.Acquisition;
using EegEdge.Core.Dsp;
using EegEdge.Core.Features;
using static System.Runtime.Intrinsics.Vector128;

namespace EegEdge.Analysis.Measuring.Lanes;

/// <summary>
/// The default front end for four channels at once, one in each lane. Only the sample loops are written again, without branches;
/// their sums go to the core's own meters, which turn them into thresholds and features.
/// A property test holds every result equal to <see cref="DeviceMeter"/>'s.
/// </summary>
internal sealed class LaneMeter(FrontEndSettings settings) : IEpochMeter
{
    private const int FramesPerSlice = Timing.StandardFrameRate / Timing.SlicesPerSecond;
    private const int FramesPerBlock = FramesPerSlice * Timing.SlicesPerBlock;

    private readonly LaneChannel[] _channels = [new(settings), new(settings), new(settings), new(settings)];
    private readonly Quad[] _samples = new Quad[Timing.SamplesPerBlock];
    private readonly LaneWavelets _wavelets = new();
    private readonly LaneSlopes _slopes = new();
    private readonly LaneHalfWaves _halfWaves = new();
    private LaneConditioner? _conditioner;

    public static bool Covers(FrontEndSettings settings, int frameRate) =>
        IsHardwareAccelerated && frameRate == Timing.StandardFrameRate && settings is { FrontEnd: FrontEnd.Wavelet, Wavelet: Wavelet.Db2 };

    public ChannelEpoch[] Measure(Quad[] frames)
    {
        Quad hum = Inspect(frames);
        _conditioner ??= new(frames[0]);
        for (int block = 0; block < frames.Length / FramesPerBlock; block++)
        {
            for (int lane = 0; block == QualityMeter.EarlyBlocks && lane < _channels.Length; lane++)
            {
                _channels[lane].Quality.BeginEnding(_channels[lane].Wavelets.Activity);
                _channels[lane].Quality.Hum = hum[lane];
            }

            _conditioner.Run(frames.AsSpan(block * FramesPerBlock, FramesPerBlock), _samples);
            _wavelets.Split(_samples, _channels);
            _slopes.Add(_wavelets.A2, _wavelets.A3, _channels);
            _halfWaves.Add(_wavelets.Merge(), _channels);
            for (int lane = 0; lane < _channels.Length; lane++)
            {
                if (_channels[lane].Wavelets.Finest.HasSaturated)
                {
                    _conditioner.Discharge(lane);
                }
            }
        }

        return [_channels[0].FinishEpoch(), _channels[1].FinishEpoch(), _channels[2].FinishEpoch(), _channels[3].FinishEpoch()];
    }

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
            Quad isRailed = GreaterThanOrEqual(Max(code, ~code), Create(DerivationDecoder.LeastRailedCode))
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
            (_channels[lane].Quality.RailedSlices, _channels[lane].Quality.StuckSlices) = (railed[lane], stuck[lane]);
        }

        return hum;
    }
}
