using System;

namespace EegEdge.Core.Detection;

/// <summary>
/// The wearer's ordinary value of each input on each channel, learnt without labels. Epochs are summed in blocks of 8 s, and a
/// block waits 8 s more before it is learnt, so that an alarm can be raised before the seizure's onset gets in. The first blocks
/// make a plain mean. Later ones move it by limited steps, with a time constant that grows from two minutes to ten.
/// </summary>
internal sealed class Baseline(int channels, int inputs)
{
    /// <summary>The blocks of the plain mean. After them the baseline counts as settled.</summary>
    public const int SettlingBlocks = 4;

    private const int BlockEpochs = 4;

    /// <summary>A settled baseline moves as slowly as a mean of at least so many blocks would, and at most so many.</summary>
    private const int FewestBlocks = 16;
    private const int MostBlocks = 75;

    /// <summary>A block counts as no further from the mean than a doubling or a halving.</summary>
    private const int LargestStep = 256 * BlockEpochs;

    // Each input of each channel has these three. They are sums over a block, so Q10.
    private const int Mean = 0;
    private const int Waiting = 1;
    private const int Filling = 2;
    private const int SumsPerInput = 3;

    private readonly short[] _sums = new short[channels * inputs * SumsPerInput];

    /// <summary>For each channel, the epochs in its waiting and filling blocks.</summary>
    private readonly byte[] _unlearntEpochs = new byte[channels];
    private readonly byte[] _learntBlocks = new byte[channels];

    /// <summary>Takes one input of a channel's epoch. Call <see cref="EndEpoch"/> after the last.</summary>
    /// <returns>The value less the baseline, or zero while there is no baseline.</returns>
    public int Compare(int channel, int input, int value)
    {
        short[] sums = _sums;
        int at = ((channel * inputs) + input) * SumsPerInput, epochs = _unlearntEpochs[channel], blocks = _learntBlocks[channel];
        int mean = sums[at + Mean], filling = epochs % BlockEpochs == 0 ? value : sums[at + Filling] + value;
        sums[at + Filling] = (short)filling;
        if (epochs == (2 * BlockEpochs) - 1)
        {
            int step = sums[at + Waiting] - mean;
            if (blocks >= SettlingBlocks)
            {
                step = FixedMath.Saturate(step, LargestStep);
            }

            sums[at + Mean] = (short)(mean + (step / (blocks + 1)));
        }

        if (epochs % BlockEpochs == BlockEpochs - 1)
        {
            sums[at + Waiting] = (short)filling;
        }

        return blocks == 0 ? 0 : value - (mean / BlockEpochs);
    }

    /// <returns>How settled the baseline was that this epoch was compared with: 0 to <see cref="SettlingBlocks"/>.</returns>
    public int EndEpoch(int channel)
    {
        int blocks = _learntBlocks[channel];
        if (++_unlearntEpochs[channel] == 2 * BlockEpochs)
        {
            _unlearntEpochs[channel] = BlockEpochs;
            _learntBlocks[channel] = (byte)(blocks == SettlingBlocks - 1 ? FewestBlocks : FixedMath.Saturate(blocks + 1, MostBlocks));
        }

        return blocks < SettlingBlocks ? blocks : SettlingBlocks;
    }

    /// <summary>Drops the epochs that are not learnt yet.</summary>
    public void DropRecent() => Array.Clear(_unlearntEpochs, 0, _unlearntEpochs.Length);

    public void DropRecent(int channel) => _unlearntEpochs[channel] = 0;

    public void Forget()
    {
        DropRecent();
        Array.Clear(_learntBlocks, 0, _learntBlocks.Length);
    }
}
