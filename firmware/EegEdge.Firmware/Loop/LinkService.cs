using EegEdge.Firmware.Bookkeeping;
using EegEdge.Firmware.Commands;
using EegEdge.Firmware.Hardware;
using EegEdge.Firmware.Link;
using EegEdge.Firmware.Monitoring;
using EegEdge.Firmware.Reports;
using EegEdge.Firmware.Storage;

namespace EegEdge.Firmware.Loop;

/// <summary>The loop's work for listeners and the log, in order of urgency, one short step at a time.</summary>
internal sealed class LinkService(
    Links links, Outbox outbox, Reporter reporter, CommandRunner commands, EventLog log, Supervisor supervisor, IClock clock,
    DeviceCounters counters)
{
    /// <summary>When <see cref="Work"/> may next have something to do.</summary>
    public long DueAt;

    // About what the console needs for one piece of a line.
    private const int RetryMicroseconds = 3600;

    // A pipeline that is behind gets three frames' time in four, which still lets an overloaded device say so.
    private const int YieldMicroseconds = 12_000;

    private long _sendAt;
    private bool _hasUnsent;
    private Receiver? _receiving;

    // Listing the log takes turns with receiving, so that a flood of bytes cannot starve it, nor it an acknowledgement.
    private bool _isTurnOfListing;

    private enum LinkJob
    {
        Send,
        WriteLine,
        AnnounceEntry,
        WriteLog,
        RunCommand,
        Receive,
        ListLog,
    }

    // While the chip is stopped a write costs no frames.
    private bool IsLogToBeWritten => log.Waiting > 0 && (log.IsWriteDue || !supervisor.IsConverting);

    private bool IsWaiting => outbox.First != null || commands.Dump != null || _hasUnsent || _receiving != null;

    private bool IsRecordingByWire => supervisor.Feed.Stream is { } stream && stream.Link != links.Ble;

    /// <summary>Looks for bytes from a listener.</summary>
    public void Poll()
    {
        _receiving ??= links.Poll();
        DueAt = _receiving == null ? DueAt : 0;
    }

    public void Tick(long now)
    {
        reporter.Tick(now);
        commands.Installer.Tick(now);
        if (commands.Dump == null)
        {
            commands.Streams.Resume();
        }

        links.Ble?.KeepReachable(now, IsRecordingByWire);
        _hasUnsent = links.HasUnsent();
        DueAt = IsWaiting || log.HasNews || IsLogToBeWritten ? now : DueAt;
    }

    /// <summary>Does one step, and then more for as long as there is work and time.</summary>
    /// <returns>When it last read the clock.</returns>
    public long Work(long now, long until)
    {
        while (Do(ChooseJob(now), now, until))
        {
            now = clock.Microseconds();
            if (now >= until)
            {
                DueAt = supervisor.IsAnalysisBehind ? now + YieldMicroseconds : now;
                return now;
            }
        }

        DueAt = IsWaiting ? now + RetryMicroseconds : Timekeeper.Never;
        return now;
    }

    private LinkJob ChooseJob(long now)
    {
        if (_hasUnsent && now >= _sendAt)
        {
            return LinkJob.Send;
        }

        if (outbox.First != null)
        {
            return LinkJob.WriteLine;
        }

        if (log.HasNews)
        {
            return LinkJob.AnnounceEntry;
        }

        if (IsLogToBeWritten)
        {
            return LinkJob.WriteLog;
        }

        if (commands.Command != null)
        {
            return LinkJob.RunCommand;
        }

        return _receiving != null && !_isTurnOfListing ? LinkJob.Receive : LinkJob.ListLog;
    }

    /// <returns>False if nothing more can be done for now.</returns>
    private bool Do(LinkJob job, long now, long until)
    {
        switch (job)
        {
            case LinkJob.Send:
                _sendAt = links.Send() ? now : now + RetryMicroseconds;
                _hasUnsent = links.HasUnsent();
                break;
            case LinkJob.WriteLine:
                return WriteLine();
            case LinkJob.AnnounceEntry:
                reporter.AnnounceEntry();
                break;
            case LinkJob.WriteLog:
                commands.Streams.MakeRoomForFiles();
                log.Write();
                break;
            case LinkJob.RunCommand:
                commands.Step();
                break;
            case LinkJob.Receive:
                Receive(_receiving!);
                break;
            default:
                _isTurnOfListing = false;
                return StepDump(until - now) || _receiving != null;
        }

        return true;
    }

    private bool WriteLine()
    {
        if (!outbox.IsDelivering)
        {
            return outbox.Step();
        }

        bool worked = outbox.Step();
        _hasUnsent = links.HasUnsent();
        return worked;
    }

    private void Receive(Receiver receiver)
    {
        counters.BadLines += receiver.Receive();
        if (receiver.Reader.Length > 0)
        {
            commands.Command = new ReceivedCommand(receiver);
        }

        _receiving = links.Poll();
        _isTurnOfListing = true;
    }

    private bool StepDump(long spareMicroseconds)
    {
        LogDump? dump = commands.Dump;
        if (dump == null || !dump.Step(spareMicroseconds))
        {
            return false;
        }

        commands.Dump = dump.IsDone ? null : dump;
        return true;
    }
}
