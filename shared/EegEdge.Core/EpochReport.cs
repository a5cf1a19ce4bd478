using EegEdge.Core.Features;

namespace EegEdge.Core;

/// <summary>The verdict on one epoch. It is overwritten while the next is judged, so copy what must last.</summary>
public sealed class EpochReport
{
    /// <summary>One for each of the model's derivations.</summary>
    internal readonly ChannelQuality[] Channels;

    /// <summary>Seven ASCII letters for each derivation, or seven dashes for one that carried no EEG.</summary>
    internal readonly byte[] Letters;

    internal EpochReport(int channels)
    {
        Channels = new ChannelQuality[channels];
        Letters = new byte[channels * CodeConverter.WordLength];
    }

    /// <summary>Counts 2 s epochs from 0, whether or not they could be judged.</summary>
    public int Index { get; internal set; } = -1;

    public RiskLevel Level { get; internal set; }

    /// <summary>The classifier's score in thousandths, which rises with risk. Meaningless when the level is unknown.</summary>
    public int Score { get; internal set; }

    /// <summary>The level that the largest singular value of the last three epochs' code words gives.</summary>
    public RiskLevel SvdLevel { get; internal set; }

    /// <summary>The risk has been high for long enough to call it a seizure. It stays set through a few unjudged epochs.</summary>
    public bool IsAlarm { get; internal set; }

    /// <summary>
    /// The signal was lost during or just after a high risk, and has not come back. A convulsion can pull electrodes off,
    /// so treat this like an alarm.
    /// </summary>
    public bool IsUrgent { get; internal set; }

    public EpochQuality Quality { get; internal set; }

    /// <summary>Frames of this epoch that were never read, or were dropped unanalysed.</summary>
    public int FramesLost { get; internal set; }

    public ChannelQuality QualityOf(int channel) => Channels[channel];

    /// <summary>A channel's seven-letter code word. This allocates a string.</summary>
    public string CodeOf(int channel)
    {
        char[] word = new char[CodeConverter.WordLength];
        for (int i = 0; i < word.Length; i++)
        {
            word[i] = (char)Letters[(channel * word.Length) + i];
        }

        return new string(word);
    }
}
