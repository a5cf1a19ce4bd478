using EegEdge.Analysis.Signals;
using EegEdge.Core;
using EegEdge.Core.Acquisition;
using EegEdge.Core.Dsp;
using EegEdge.Core.Features;

namespace EegEdge.Analysis;

/// <summary>Takes one recorded signal through the device's own <see cref="ChannelAnalyzer"/>, a block at a time.</summary>
internal sealed class ChannelRunner(Digitizer digitizer, FrontEndSettings settings, int frameRate)
{
    private readonly ChannelAnalyzer _analyzer = new(settings, frameRate, new Workspace());
    private readonly int _framesPerSlice = frameRate / Timing.SlicesPerSecond;
    private readonly int[] _codes = new int[digitizer.MostCodes + frameRate];
    private int _waiting;
    private int _slices;

    /// <summary>The epochs that the last block completed.</summary>
    public List<(int[] Features, ChannelQuality Quality)> Epochs { get; } = [];

    public void Run(SampleBlock block, int row)
    {
        Epochs.Clear();
        if (block.StartsSegment)
        {
            _analyzer.Reset();
            _waiting = _slices = 0;
        }

        _waiting += digitizer.Convert(block.Rows[row].AsSpan(0, block.Count), block.StartsSegment, block.EndsSegment, _codes.AsSpan(_waiting));
        int start = 0;
        for (; _waiting >= _framesPerSlice; _waiting -= _framesPerSlice, start += _framesPerSlice)
        {
            _analyzer.Accept(_codes, start, DerivationDecoder.IsRailed(_codes[start]));
            while (!_analyzer.Step())
            {
            }

            if (++_slices == Timing.SlicesPerEpoch)
            {
                _slices = 0;
                Epochs.Add(([.. _analyzer.Features], _analyzer.Quality));
            }
        }

        Array.Copy(_codes, start, _codes, 0, _waiting);
    }
}
