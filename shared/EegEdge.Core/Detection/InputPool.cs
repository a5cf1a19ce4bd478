using System;
using EegEdge.Core.Features;
using EegEdge.Core.Models;

namespace EegEdge.Core.Detection;

/// <summary>
/// Pools the channels' features into the classifier's inputs. Each channel gives a row. The inputs are the row of the focus, the
/// mean row, and then the first few of every row. The focus is the channel whose first two inputs have the largest sum, so a seizure
/// looks the same wherever it starts. A channel without EEG is left out of the pool, and the mean stands in for it.
/// </summary>
/// <remarks>
/// With a baseline, a row goes on with each feature less its baseline, how settled that is, and how far the channel mirrors its
/// neighbour. The mean row tells the settling, so the focus's row has its rise in that place. The pooled inputs are then followed
/// by their context, a running mean of each, and by a place for the LS-SVM's score.
/// </remarks>
internal sealed class InputPool(ClassifierWeights weights, int channels)
{
    /// <summary>Shares are scaled and not logged: 26 points weigh as much as a doubling.</summary>
    private const int ShareScale = 10;

    /// <summary>
    /// A fainter signal comes from an electrode that has no contact yet, or an amplifier that is recovering. It is not learnt,
    /// because ordinary EEG would look like a seizure beside it.
    /// </summary>
    private const int FaintestSlope = 60;

    /// <summary>A rise is small beside the other inputs, and a tree's thresholds are coarse.</summary>
    private const int RiseScale = 2;

    private const int OneQ8 = 256;
    private const int FeaturesPerStep = 4;
    private const int ContextsPerStep = 40;

    /// <summary>What the newest epoch weighs in the context, in Q8.</summary>
    private const int NewestWeight = 77;

    /// <summary>In Q8, once <see cref="Step"/> has returned true.</summary>
    public readonly int[] Inputs = new int[weights.InputCount(channels)];

    public readonly Baseline? Baseline = weights.HasBaseline ? new Baseline(channels, weights.Features.Length) : null;

    /// <summary>While this is false, the next epoch is its own context.</summary>
    public bool HasContext;

    private readonly int[] _row = new int[weights.RowLength];
    private int _channel;
    private int _position;
    private int _pooled;
    private int _focus;

    /// <summary>Does a short piece of an epoch's work. At least one channel must be good.</summary>
    public bool Step(int[][] features, ChannelQuality[] qualities)
    {
        if (_channel > channels)
        {
            return UpdateContext();
        }

        if (_channel == channels)
        {
            FinishMeans(qualities);
            if (Baseline != null)
            {
                MeasureRise();
            }

            _channel = Baseline == null ? 0 : channels + 1;
            return Baseline == null;
        }

        if (qualities[_channel] != ChannelQuality.Good)
        {
            _channel++;
        }
        else if (_position < weights.Features.Length)
        {
            TakeFeatures(features[_channel]);
        }
        else
        {
            PoolRow(features, qualities);
            _position = 0;
            _channel++;
        }

        return false;
    }

    private void TakeFeatures(int[] features)
    {
        int[] row = _row, chosen = weights.Features;
        var baseline = Baseline;
        int count = chosen.Length, start = _position, end = start + FeaturesPerStep < count ? start + FeaturesPerStep : count;
        for (int i = start; i < end; i++)
        {
            int feature = chosen[i], value = features[feature];
            value = feature >= Feature.Rhythm ? value * ShareScale : FixedMath.Log2(value == int.MaxValue ? value : value + 1);
            if (baseline != null)
            {
                // Against the first amplitude, the others give the spectrum's shape, which no amplifier's gain changes.
                value -= i > 0 && Feature.IsAmplitude(feature) ? row[0] : 0;
                row[count + i] = baseline.Compare(_channel, i, value);
            }

            row[i] = value;
        }

        _position = end;
    }

    private void PoolRow(int[][] features, ChannelQuality[] qualities)
    {
        int[] row = _row, inputs = Inputs;
        int length = row.Length, channel = _channel;
        if (Baseline != null)
        {
            int neighbour = weights.Neighbours[channel];
            bool hasNeighbour = neighbour != channel && qualities[neighbour] == ChannelQuality.Good;
            row[length - 2] = Baseline.EndEpoch(channel) * OneQ8;
            row[length - 1] = hasNeighbour ? RhythmMeter.Mirroring(features[channel], features[neighbour]) * ShareScale : 0;
            if (features[channel][Feature.Slope] < FaintestSlope)
            {
                Baseline.DropRecent(channel);
            }
        }

        if (_pooled == 0)
        {
            Array.Clear(inputs, length, length);
        }

        for (int i = 0; i < length; i++)
        {
            inputs[length + i] += row[i];
        }

        int focus = row[0] + row[1];
        if (_pooled++ == 0 || focus > _focus)
        {
            _focus = focus;
            Array.Copy(row, inputs, length);
        }

        if (weights.LocalFeatures > 0)
        {
            Array.Copy(row, 0, inputs, weights.PooledCount(channel), weights.LocalFeatures);
        }
    }

    private void FinishMeans(ChannelQuality[] qualities)
    {
        int[] inputs = Inputs;
        int length = _row.Length, pooled = _pooled, local = weights.LocalFeatures;
        for (int i = length; i < length + length; i++)
        {
            inputs[i] /= pooled;
        }

        for (int channel = 0; local > 0 && channel < qualities.Length; channel++)
        {
            if (qualities[channel] != ChannelQuality.Good)
            {
                Array.Copy(inputs, length, inputs, length + length + (channel * local), local);
            }
        }

        _pooled = 0;
    }

    /// <summary>How far the focus's size is above its context. A seizure builds up, and that shows before there is any baseline.</summary>
    private void MeasureRise()
    {
        int[] inputs = Inputs;
        inputs[_row.Length - 2] = HasContext ? RiseScale * (inputs[0] - inputs[inputs.Length / 2]) : 0;
    }

    private bool UpdateContext()
    {
        int[] inputs = Inputs;
        int count = inputs.Length / 2, end = _position + ContextsPerStep < count ? _position + ContextsPerStep : count;
        int weight = HasContext ? NewestWeight : OneQ8;
        for (int i = _position; i < end; i++)
        {
            inputs[count + i] += ((inputs[i] - inputs[count + i]) * weight) >> 8;
        }

        _position = end;
        if (end < count)
        {
            return false;
        }

        _channel = _position = 0;
        HasContext = true;
        return true;
    }
}
