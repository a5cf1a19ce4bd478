using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using EegEdge.Core;
using EegEdge.Core.Acquisition;
using EegEdge.Core.Dsp;
using EegEdge.Core.Features;

namespace EegEdge.Analysis.Measuring.Lanes;

/// <summary>
/// The default front end for up to four channels at once, one in each lane of a <see cref="Quad"/>. Only the sample loops are
/// written again, without branches; their sums go to the core's own meters, which turn them into thresholds and features.
/// A property test holds every result equal to <see cref="DeviceMeter"/>'s.
/// </summary>
internal sealed class LaneMeter(FrontEndSettings settings) : IEpochMeter
{
    private const int FramesPerSlice = Timing.StandardFrameRate / Timing.SlicesPerSecond;
    private const int FramesPerBlock = FramesPerSlice * Timing.SlicesPerBlock;

    private readonly LaneChannel[] _channels = [new(settings), new(settings), new(settings), new(settings)];
    private readonly Quad[] _frames = new Quad[FramesPerBlock];
    private readonly Quad[] _samples = new Quad[Timing.SamplesPerBlock];
    private readonly LaneWavelets _wavelets = new();
    private readonly LaneSlopes _slopes = new();
    private readonly LaneHalfWaves _halfWaves = new();
    private LaneConditioner? _conditioner;

    public static bool Covers(FrontEndSettings settings, int frameRate) =>
        Vector128.IsHardwareAccelerated && frameRate == Timing.StandardFrameRate
        && settings is { FrontEnd: FrontEnd.Wavelet, Wavelet: Wavelet.Db2 };

    public ChannelEpoch[] Measure(int[][] codes, int start)
    {
        for (int block = 1; block <= Timing.SlicesPerEpoch / Timing.SlicesPerBlock; block++, start += FramesPerBlock)
        {
            Load(codes, start);
            (_conditioner ??= new(_frames[0])).Run(_frames, _samples);
            _wavelets.Split(_samples, _channels);
            _slopes.Add(_wavelets.A2, _wavelets.A3, _channels);
            _halfWaves.Add(_wavelets.Merge(), _channels);
            for (int lane = 0; block == QualityMeter.EarlyBlocks && lane < codes.Length; lane++)
            {
                _channels[lane].Quality.EarlyActivity = _channels[lane].Wavelets.Activity;
            }
        }

        var epochs = new ChannelEpoch[Quad.Count];
        for (int lane = 0; lane < epochs.Length; lane++)
        {
            epochs[lane] = _channels[lane].FinishEpoch();
        }

        return epochs[..codes.Length];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Load(int[][] codes, int start)
    {
        // Spare lanes repeat a channel.
        int[] a = codes[0], b = codes[1 % codes.Length], c = codes[2 % codes.Length], d = codes[^1];
        var frames = _frames;
        for (int n = 0; n < frames.Length; n++)
        {
            frames[n] = Vector128.Create(a[start + n], b[start + n], c[start + n], d[start + n]);
        }

        for (int lane = 0; lane < codes.Length; lane++)
        {
            for (int slice = start; slice < start + FramesPerBlock; slice += FramesPerSlice)
            {
                _channels[lane].Quality.Inspect(codes[lane], slice, DerivationDecoder.IsRailed(codes[lane][slice]));
            }
        }
    }
}
