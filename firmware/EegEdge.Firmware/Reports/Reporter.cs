using EegEdge.Firmware.Bookkeeping;
using EegEdge.Firmware.Link;
using EegEdge.Firmware.Monitoring;
using EegEdge.Firmware.States;
using EegEdge.Firmware.Storage;
using EegEdge.Protocol;

namespace EegEdge.Firmware.Reports;

/// <summary>Decides when listeners hear of the state, of new log entries, and of what this device is.</summary>
internal sealed class Reporter(Outbox outbox, Status status, Supervisor supervisor, EventLog log, Timekeeper time, DeviceCounters counters)
{
    // Short of 2 s by the time that a line may wait for a busy pipeline.
    private const long HeartbeatMicroseconds = 1_500_000;

    // A console cannot ask, so the description is repeated for whoever starts listening late.
    private const long DescriptionMicroseconds = 60 * Timekeeper.Second;

    // The repeat goes out a line at a time, because all four at the end of an epoch would hold a raw stream up for too long.
    private const long DescriptionLineMicroseconds = 300_000;
    private const int DescriptionLines = 4;

    private readonly StateLine _state = new(status, supervisor, time);
    private readonly DeviceLine _device = new(supervisor);
    private readonly InputsLine _inputs = new(supervisor);
    private readonly ModelLine _model = new(supervisor.Model);
    private readonly CountsLine _counts = new(counters);
    private readonly EntryLine _event = new(LineType.Event);
    private long _heartbeatAt;
    private long _describeAt;
    private int _linesRepeated;
    private bool _wasTesting;

    public void Tick(long now)
    {
        bool isTesting = supervisor.IsTesting;
        if (_describeAt == 0 || (_wasTesting && !isTesting))
        {
            Describe();
        }
        else if (now >= _describeAt)
        {
            outbox.Post(DescriptionLine(_linesRepeated));
            _linesRepeated = (_linesRepeated + 1) % DescriptionLines;
            _describeAt = now + (_linesRepeated == 0 ? DescriptionMicroseconds : DescriptionLineMicroseconds);
        }

        _wasTesting = isTesting;

        if (status.HasChanged || now >= _heartbeatAt)
        {
            _heartbeatAt = now + HeartbeatMicroseconds;
            outbox.Post(_state);
        }
    }

    /// <summary>Sends every line of the <c>status</c> command.</summary>
    public void ReportAll()
    {
        Describe();
        outbox.Post(_state);
    }

    /// <summary>Call only while the log has news and the outbox is empty.</summary>
    public void AnnounceEntry()
    {
        log.TakeNews(_event.Record);
        outbox.Post(_event);
    }

    private void Describe()
    {
        _describeAt = time.Now + DescriptionMicroseconds;
        _linesRepeated = 0;
        for (int line = 0; line < DescriptionLines; line++)
        {
            outbox.Post(DescriptionLine(line));
        }
    }

    private Message DescriptionLine(int line) => line switch
    {
        0 => _device,
        1 => _inputs,
        2 => _model,
        _ => _counts,
    };
}
