using EegEdge.Core;
using EegEdge.Core.Acquisition;
using EegEdge.Core.Dsp;
using EegEdge.Core.Features;

namespace EegEdge.Analysis.Measuring;

/// <summary>Takes one channel through the device's own <see cref="ChannelAnalyzer"/>.</summary>
internal sealed class DeviceMeter(FrontEndSettings settings, int frameRate) : IEpochMeter
{
    private readonly ChannelAnalyzer _analyzer = new(settings, frameRate, new Workspace());

    public ChannelEpoch[] Measure(int[][] codes, int start)
    {
        int[] row = codes[0];
        for (int slice = 0; slice < Timing.SlicesPerEpoch; slice++, start += frameRate / Timing.SlicesPerSecond)
        {
            _analyzer.Accept(row, start, DerivationDecoder.IsRailed(row[start]));
            while (!_analyzer.Step())
            {
            }
        }

        return [new([.. _analyzer.Features], _analyzer.Quality)];
    }
}
