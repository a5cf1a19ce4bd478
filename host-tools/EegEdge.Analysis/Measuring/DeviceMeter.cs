using EegEdge.Core;
using EegEdge.Core.Acquisition;
using EegEdge.Core.Dsp;
using EegEdge.Core.Features;

namespace EegEdge.Analysis.Measuring;

/// <summary>Takes one lane through the device's own <see cref="ChannelAnalyzer"/>.</summary>
internal sealed class DeviceMeter(FrontEndSettings settings, int frameRate, int lane) : IEpochMeter
{
    private readonly ChannelAnalyzer _analyzer = new(settings, frameRate);
    private readonly int[] _slice = new int[frameRate / Timing.SlicesPerSecond];

    public ChannelMeasures[] Measure(Quad[] frames)
    {
        int[] codes = _slice;
        for (int start = 0; start < frames.Length; start += codes.Length)
        {
            for (int n = 0; n < codes.Length; n++)
            {
                codes[n] = frames[start + n][lane];
            }

            _analyzer.Accept(codes, DerivationDecoder.IsRailed(codes[0]));
            while (!_analyzer.Step())
            {
            }
        }

        return [new(_analyzer.CopyFeatures(), _analyzer.QualityOf(0))];
    }
}
