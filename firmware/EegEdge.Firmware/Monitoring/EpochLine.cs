using System;
using EegEdge.Core;
using EegEdge.Core.Features;
using EegEdge.Firmware.Link;
using EegEdge.Protocol;

namespace EegEdge.Firmware.Monitoring;

/// <summary>The <c>epoch</c> line. It keeps a copy of the report, so that the pipeline can go on while it is written.</summary>
internal sealed class EpochLine(int channels) : Message
{
    private const int FixedParts = 7;

    public EpochReport Report { get; } = new(channels);

    public override string Type => LineType.Epoch;

    /// <returns>Whether any channel's quality differs from the epoch before.</returns>
    public bool Take(EpochReport source)
    {
        EpochReport report = Report;
        report.Index = source.Index;
        report.Level = source.Level;
        report.Score = source.Score;
        report.SvdLevel = source.SvdLevel;
        report.IsAlarm = source.IsAlarm;
        report.IsUrgent = source.IsUrgent;
        report.Quality = source.Quality;
        report.FramesLost = source.FramesLost;
        Array.Copy(source.Letters, report.Letters, source.Letters.Length);

        ChannelQuality[] from = source.Channels;
        ChannelQuality[] to = report.Channels;
        bool changed = false;
        for (int i = 0; i < from.Length; i++)
        {
            changed |= to[i] != from[i];
            to[i] = from[i];
        }

        return changed;
    }

    public override bool WritePart(LineWriter line, int part) => part switch
    {
        0 => line.Field(" n=", Report.Index),
        1 => line.Field(" level=", Vocabulary.For(Report.Level)),
        2 => line.Field(" score=", Report.Score),
        3 => line.Field(" svd=", Vocabulary.For(Report.SvdLevel)),
        4 => line.Field(" alarm=", Report.IsAlarm),
        5 => line.Field(" quality=", Vocabulary.For(Report.Quality)),
        6 => line.Field(" lost=", Report.FramesLost),
        _ => WriteChannel(line, part - FixedParts),
    };

    private bool WriteChannel(LineWriter line, int part)
    {
        if (part < channels)
        {
            return line.Letters(part == 0 ? " codes=" : ",", Report.Letters, part * CodeConverter.WordLength, CodeConverter.WordLength);
        }

        int channel = part - channels;
        return channel < channels && line.Field(channel == 0 ? " signals=" : ",", Vocabulary.For(Report.Channels[channel]));
    }
}
