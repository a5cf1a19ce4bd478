using EegEdge.Firmware.Commands;
using EegEdge.Firmware.Link;
using EegEdge.Firmware.Monitoring;
using EegEdge.Firmware.Reports;
using EegEdge.Firmware.Storage;

namespace EegEdge.Firmware;

/// <summary>All the loop's work on links and the log, in order of urgency, one short step at a time.</summary>
internal sealed class Chores(Links links, Outbox outbox, Reporter reporter, CommandRunner commands, EventLog log, Supervisor supervisor)
{
    /// <summary>False once there has been nothing to do; a tick sets it again. A field, since every turn reads it.</summary>
    public bool MayHaveWork;

    private bool _maySend;
    private Port? _receiving;
    private bool _mustWriteLog;

    // Bulk work takes turns with receiving, so that a flood of bytes cannot starve it, nor it an acknowledgement.
    private bool _isTurnOfBulk;

    public void Tick()
    {
        // While the chip is stopped a write costs no frames.
        _mustWriteLog = log.Waiting > 0 && (log.IsDue || !supervisor.Sampler.IsConverting);
        _maySend = links.HasUnsent();
        _receiving ??= links.Poll();
        MayHaveWork = _maySend || _receiving != null || outbox.First != null || (log.Waiting > 0 && (_mustWriteLog || log.HasNews))
            || MayHaveWork || supervisor.Stream != null || commands.Dump != null;
    }

    /// <returns>Whether it did anything.</returns>
    public bool Step()
    {
        RawStream? stream = supervisor.Stream;
        if (stream != null && stream.IsUrgent && stream.Step())
        {
            return true;
        }

        if (_maySend)
        {
            _maySend = links.Send();
        }
        else if (outbox.First != null)
        {
            _maySend = outbox.Step();
        }
        else if (log.Waiting > 0 && log.HasNews)
        {
            reporter.AnnounceEntry();
        }
        else if (_mustWriteLog || log.Waiting >= EventLog.Batch)
        {
            _mustWriteLog = false;
            log.Write();
        }
        else if (commands.IsBusy)
        {
            commands.Step();
        }
        else if (_receiving != null && !_isTurnOfBulk)
        {
            Receive(_receiving);
        }
        else
        {
            _isTurnOfBulk = false;
            return MayHaveWork = StepBulk(stream) || _receiving != null;
        }

        return true;
    }

    private void Receive(Port port)
    {
        port.Receive();
        if (port.Reader.Length > 0)
        {
            commands.Begin(port);
        }

        _receiving = links.Poll();
        _isTurnOfBulk = true;
    }

    private bool StepBulk(RawStream? stream)
    {
        LogDump? dump = commands.Dump;
        if (dump != null && dump.Step())
        {
            commands.Dump = dump.IsDone ? null : dump;
            return true;
        }

        // Unless it is urgent, the stream waits until the pipeline is idle.
        return stream != null && (supervisor.BusyPipeline != null || stream.Step());
    }
}
