using EegEdge.Analysis.Measuring.Lanes;
using EegEdge.Analysis.Signals;
using EegEdge.Core;
using EegEdge.Core.Dsp;
using EegEdge.Recordings;

namespace EegEdge.Analysis.Measuring;

/// <summary>Digitises a few neighbouring signals and cuts their codes into epochs for one meter. Groups share no state.</summary>
internal sealed class ChannelGroup(int[] rows, Digitizer[] digitizers, Func<IEpochMeter> newMeter, int framesPerEpoch)
{
    private readonly int[][] _codes = SignalReader.NewRows<int>(rows.Length, digitizers[0].MostCodes + framesPerEpoch);
    private readonly List<ChannelEpoch[]> _epochs = [];
    private IEpochMeter? _meter;
    private int _waiting;

    /// <summary>How many epochs the last block completed.</summary>
    public int EpochCount => _epochs.Count;

    public static ChannelGroup[] Divide(int signals, FrontEndSettings settings, int frameRate, Func<Digitizer> newDigitizer)
    {
        bool inLanes = LaneMeter.Covers(settings, frameRate);
        return Array.ConvertAll(
            [.. Enumerable.Range(0, signals).Chunk(inLanes ? Quad.Count : 1)],
            rows => new ChannelGroup(
                rows,
                Array.ConvertAll(rows, _ => newDigitizer()),
                () => inLanes ? new LaneMeter(settings) : new DeviceMeter(settings, frameRate),
                frameRate * Timing.EpochSeconds));
    }

    public void Run(SampleBlock block)
    {
        if (_meter is null || block.StartsSegment)
        {
            (_meter, _waiting) = (newMeter(), 0);
        }

        int added = 0, start = 0;
        for (int i = 0; i < rows.Length; i++)
        {
            var microvolts = block.Rows[rows[i]].AsSpan(0, block.Count);
            added = digitizers[i].Convert(microvolts, block.StartsSegment, block.EndsSegment, _codes[i].AsSpan(_waiting));
        }

        _epochs.Clear();
        for (_waiting += added; _waiting >= framesPerEpoch; _waiting -= framesPerEpoch, start += framesPerEpoch)
        {
            _epochs.Add(_meter.Measure(_codes, start));
        }

        foreach (int[] row in _codes)
        {
            Array.Copy(row, start, row, 0, _waiting);
        }
    }

    /// <summary>Fills in this group's channels of those epochs.</summary>
    public void CopyTo(EpochFeatures[] epochs)
    {
        for (int n = 0; n < epochs.Length; n++)
        {
            for (int i = 0; i < rows.Length; i++)
            {
                (epochs[n].Features[rows[i]], epochs[n].Channels[rows[i]]) = _epochs[n][i];
            }
        }
    }
}
