using System;
using EegEdge.Core.Dsp;

namespace EegEdge.Core.Features;

/// <summary>What the morphology front end remembers of one channel, beside its <see cref="ChannelState"/>.</summary>
internal sealed class SpikyPart
{
    public readonly Occo Filter = new();

    /// <summary>The state in which the <see cref="WaveMeter"/> measures the filter's output.</summary>
    public readonly int[] Waves = new int[WaveMeter.StateEnd];

    public void Reset()
    {
        Filter.Reset();
        Array.Clear(Waves, 0, Waves.Length);
    }
}
