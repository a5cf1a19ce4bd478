using EegEdge.Analysis.Signals;
using EegEdge.Core;
using EegEdge.Core.Dsp;
using EegEdge.Core.Features;

namespace EegEdge.Analysis.Measuring;

/// <summary>Cuts blocks into epochs for the meter of a few channels, from the first given. Runners share no state.</summary>
internal sealed class MeterRunner(int firstChannel, int frameRate, Func<IEpochMeter> newMeter)
{
    private readonly Quad[] _frames = new Quad[frameRate * Timing.EpochSeconds];
    private readonly List<ChannelMeasures[]> _epochs = [];
    private IEpochMeter? _meter;
    private int _filled;

    /// <summary>How many epochs the last block completed.</summary>
    public int EpochCount => _epochs.Count;

    public static MeterRunner[] For(int channels, FrontEndSettings settings, int frameRate)
    {
        bool inLanes = ChannelAnalyzerLanes.Covers(settings, frameRate);
        var runners = new List<MeterRunner>();
        for (int first = 0; first < channels; first += inLanes ? Quad.Count : 1)
        {
            int lane = first % Quad.Count;
            runners.Add(new(first, frameRate, () => inLanes ? new LaneMeter(settings) : new DeviceMeter(settings, frameRate, lane)));
        }

        return [.. runners];
    }

    public void Run(CodeBlock block)
    {
        if (_meter is null || block.StartsSegment)
        {
            (_meter, _filled) = (newMeter(), 0);
        }

        _epochs.Clear();
        for (int start = 0, taken; start < block.Count; start += taken)
        {
            taken = Math.Min(block.Count - start, _frames.Length - _filled);
            Array.Copy(block.Groups[firstChannel / Quad.Count], start, _frames, _filled, taken);
            _filled = (_filled + taken) % _frames.Length;
            if (_filled == 0)
            {
                _epochs.Add(_meter.Measure(_frames));
            }
        }
    }

    /// <summary>Fills in its channels of those epochs, and drops any spare lanes.</summary>
    public void CopyTo(EpochFeatures[] epochs)
    {
        for (int n = 0; n < epochs.Length; n++)
        {
            for (int i = 0, channel = firstChannel; i < _epochs[n].Length && channel < epochs[n].Channels.Length; i++, channel++)
            {
                (epochs[n].Features[channel], epochs[n].Channels[channel]) = _epochs[n][i];
            }
        }
    }
}
