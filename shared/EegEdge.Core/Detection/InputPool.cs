using System;
using EegEdge.Core.Features;

namespace EegEdge.Core.Detection;

/// <summary>
/// Pools the channels' features into the classifier's inputs: those of the focus, then their means over the channels, then the
/// first few of every channel. The focus is the channel whose first two inputs have the largest sum, so a seizure looks the same
/// wherever it starts. A channel without EEG is left out of the pool, and the mean stands in for it.
/// </summary>
/// <param name="chosen">At least two features.</param>
/// <param name="local">How many of them are also given channel by channel.</param>
internal sealed class InputPool(int[] chosen, int local, int channels)
{
    /// <summary>Rhythm and alpha are shares, so they are scaled and not logged: 26 points weigh as much as a doubling.</summary>
    private const int RhythmScale = 10;

    private const int InputsPerStep = 5;

    /// <summary>In Q8, once <see cref="Step"/> has returned true.</summary>
    public readonly int[] Inputs = new int[Width(chosen.Length, local, channels)];

    private readonly int[] _row = new int[chosen.Length];
    private int _channel;
    private int _feature;
    private int _pooled;
    private int _focus;

    public static int Width(int features, int local, int channels) => features + features + (local * channels);

    /// <summary>Does a short piece of an epoch's work. At least one channel must be good.</summary>
    public bool Step(int[][] features, ChannelQuality[] qualities)
    {
        if (_channel == channels)
        {
            Finish(qualities);
            return true;
        }

        if (qualities[_channel] != ChannelQuality.Good || Take(features[_channel]))
        {
            _channel++;
        }

        return false;
    }

    private bool Take(int[] features)
    {
        int[] row = _row, inputs = Inputs;
        int count = row.Length, i = _feature, end = i + InputsPerStep < count ? i + InputsPerStep : count;
        for (; i < end; i++)
        {
            int feature = chosen[i], value = features[feature];
            value = feature >= Feature.Rhythm ? value * RhythmScale : FixedMath.Log2(value == int.MaxValue ? value : value + 1);
            row[i] = value;
            inputs[count + i] = _pooled == 0 ? value : inputs[count + i] + value;
        }

        _feature = end % count;
        if (end < count)
        {
            return false;
        }

        if (_pooled++ == 0 || row[0] + row[1] > _focus)
        {
            _focus = row[0] + row[1];
            Array.Copy(row, inputs, count);
        }

        if (local > 0)
        {
            Array.Copy(row, 0, inputs, Width(count, local, _channel), local);
        }

        return true;
    }

    private void Finish(ChannelQuality[] qualities)
    {
        int[] inputs = Inputs;
        int count = _row.Length, pooled = _pooled;
        for (int i = count; i < count + count; i++)
        {
            inputs[i] /= pooled;
        }

        for (int channel = 0; local > 0 && channel < qualities.Length; channel++)
        {
            if (qualities[channel] != ChannelQuality.Good)
            {
                Array.Copy(inputs, count, inputs, Width(count, local, channel), local);
            }
        }

        _channel = _pooled = 0;
    }
}
