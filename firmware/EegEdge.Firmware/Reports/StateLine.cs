using EegEdge.Core;
using EegEdge.Firmware.Link;
using EegEdge.Firmware.Monitoring;
using EegEdge.Firmware.States;
using EegEdge.Protocol;

namespace EegEdge.Firmware.Reports;

/// <summary>The <c>state</c> line.</summary>
internal sealed class StateLine(Status status, Supervisor supervisor, Timekeeper time) : Message
{
    private const int FixedParts = 10;

    private Reason _reason;
    private bool _isAcknowledged;
    private bool _isSounding;
    private bool _isAlarm;
    private bool _hasNamedChannel;
    private string[] _names = new string[0];
    private ChannelQuality[] _qualities = new ChannelQuality[0];
    private ChannelQuality _quality;

    public override string Type => LineType.State;

    public override bool WritePart(LineWriter line, int part) => part switch
    {
        0 => line.Field(" state=", Vocabulary.For(TakeSnapshot())),
        1 => line.Field(" reason=", Vocabulary.For(_reason)),
        2 => line.Field(" acked=", _isAcknowledged),
        3 => line.Field(" muted=", status.MuteSecondsLeft),
        4 => line.Field(" sound=", _isSounding),
        5 => line.Field(" seizure=", _isAlarm ? status.Seizure.Seconds : 0),
        6 => line.Field(" prolonged=", _isAlarm && status.Seizure.IsProlonged),
        7 => line.Field(" burden=", status.Seizure.BurdenPercent),
        8 => line.Field(" uptime=", time.UptimeSeconds),
        9 => line.Text(" bad="),
        _ => WriteBadChannel(line, (part - FixedParts) / 2, part % 2 == 0),
    };

    // The state may change between parts, and the fields of one line must agree.
    private DeviceState TakeSnapshot()
    {
        status.HasChanged = false;
        _reason = status.Reason;
        _isAcknowledged = status.IsAcknowledged;
        _isSounding = status.IsSounding;
        _isAlarm = status.State == DeviceState.Alarm;
        _names = supervisor.Model.Channels;
        _qualities = supervisor.Epoch.Report.Channels;
        _hasNamedChannel = false;
        return status.State;
    }

    private bool WriteBadChannel(LineWriter line, int channel, bool isName)
    {
        if (channel >= _qualities.Length)
        {
            return false;
        }

        _quality = isName ? _qualities[channel] : _quality;
        if (_quality is ChannelQuality.Good or ChannelQuality.Unknown)
        {
            return true;
        }

        string separator = _hasNamedChannel ? "," : "";
        _hasNamedChannel = true;
        return isName ? line.LongText(separator, _names[channel]) : line.Field(":", Vocabulary.For(_quality));
    }
}
