using EegEdge.Core;
using EegEdge.Firmware.Bookkeeping;
using EegEdge.Firmware.Link;
using EegEdge.Firmware.Monitoring;
using EegEdge.Firmware.States;
using EegEdge.Protocol;

namespace EegEdge.Firmware.Reports;

/// <summary>The <c>state</c> line.</summary>
internal sealed class StateLine(Status status, Supervisor supervisor, Timekeeper time) : Message
{
    private const int FixedParts = 16;

    // The state may change between parts, and the fields of one line must agree. These bits hold it as it was at the first.
    private const int Acknowledged = 1;
    private const int Sounding = 2;
    private const int InAlarm = 4;
    private const int Latched = 8;
    private const int Urgent = 16;
    private const int HasNamedChannel = 32;

    private int _snapshot;
    private Reason _reason;
    private ChannelQuality _quality;

    public override string Type => LineType.State;

    public override bool WritePart(LineWriter line, int part) => part switch
    {
        0 => line.Field(" state=", Vocabulary.For(TakeSnapshot())),
        1 => line.Field(" reason=", Vocabulary.For(_reason)),
        2 => line.Field(" acked=", Is(Acknowledged)),
        3 => line.Field(" muted=", status.Alerts.MuteSecondsLeft),
        4 => line.Field(" sound=", Is(Sounding)),
        5 => line.Field(" seizure=", Is(InAlarm) ? status.Seizure.Seconds : 0),
        6 => line.Field(" prolonged=", Is(InAlarm) && status.Seizure.IsProlonged),
        7 => line.Field(" burden=", status.Seizure.BurdenPercent),
        8 => line.Field(" uptime=", time.UptimeSeconds),
        9 => line.Field(" latched=", Is(Latched)),
        10 when Is(Latched) => line.Field(" began=", status.Latch.OnsetDate),
        11 when Is(Latched) => line.Field(" ago=", status.Latch.SecondsAgo),
        12 when Is(Latched) => line.Field(" lasted=", status.Latch.LastedSeconds),
        13 when Is(Urgent) => line.Field(" urgent=", true),
        14 when status.Battery != null => line.Field(" battery=", status.Battery.Percent),
        < 15 => true,
        15 => line.Text(" bad="),
        _ => WriteBadChannel(line, (part - FixedParts) / 2, isName: part % 2 == 0),
    };

    private bool Is(int flag) => (_snapshot & flag) != 0;

    private DeviceState TakeSnapshot()
    {
        status.HasChanged = false;
        _reason = status.Reason;
        _snapshot = (status.IsAcknowledged ? Acknowledged : 0)
            | (status.Sounding != Alert.None ? Sounding : 0)
            | (status.State == DeviceState.Alarm ? InAlarm : 0)
            | (status.Latch.IsLatched ? Latched : 0)
            | (status.IsUrgent ? Urgent : 0);
        return status.State;
    }

    private bool WriteBadChannel(LineWriter line, int channel, bool isName)
    {
        if (isName)
        {
            ChannelQuality[] qualities = supervisor.Epoch.Report.Channels;
            if (channel >= qualities.Length)
            {
                return false;
            }

            _quality = qualities[channel];
        }

        if (_quality is ChannelQuality.Good or ChannelQuality.Unknown)
        {
            return true;
        }

        string separator = Is(HasNamedChannel) ? "," : "";
        _snapshot |= HasNamedChannel;
        return isName ? line.LongText(separator, supervisor.Model.Channels[channel]) : line.Field(":", Vocabulary.For(_quality));
    }
}
