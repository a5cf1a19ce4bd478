using EegEdge.Firmware.Bookkeeping;
using EegEdge.Firmware.Link;
using EegEdge.Firmware.Monitoring;
using EegEdge.Firmware.Reports;
using EegEdge.Firmware.States;
using EegEdge.Firmware.Storage;
using EegEdge.Protocol;

namespace EegEdge.Firmware.Commands;

/// <summary>Carries out one command at a time, in steps. Call <see cref="Step"/> only while the outbox is empty.</summary>
/// <remarks>Commands are rare, so what they need is made when they come and left for the collector.</remarks>
internal sealed class CommandRunner(
    Supervisor supervisor, Status status, Reporter reporter, Outbox outbox, EventLog log, Timekeeper time, DeviceCounters counters)
{
    /// <summary>The command being carried out, if any.</summary>
    public ReceivedCommand? Command;

    /// <summary>The listing of the log that is under way, if any.</summary>
    public LogDump? Dump;

    private const int LargestMarker = 65535;
    private const long LatestUnixSeconds = 4_294_967_295;

    public ModelInstaller Installer { get; } = new(supervisor, status, log, time);

    public StreamKeeper Streams { get; } = new(supervisor, counters);

    public void Step()
    {
        ReceivedCommand command = Command!;
        if (command.Name == null)
        {
            if (!command.TryReadHeader())
            {
                counters.BadLines++;
                Command = null;
            }

            return;
        }

        Answer? answer = Streams.IsAnswerDue ? Streams.AnswerRequest() : Run(command);
        if (answer != null)
        {
            Command = null;
            outbox.PostReply(answer, command.Asker, command.Sequence);
        }
    }

    /// <summary>The number that a command takes; 0 for one that takes none and was given none.</summary>
    private long ReadArgument(ReceivedCommand command) => command.Name switch
    {
        CommandName.Mute => command.ReadLastNumber(0, Alerts.LongestMuteSeconds),
        CommandName.Clock => command.ReadLastNumber(1, LatestUnixSeconds),
        CommandName.Mark => command.ReadLastNumber(1, LargestMarker),
        CommandName.Stream => command.ReadLastNumber(0, supervisor.Settings.AllInputs),
        CommandName.Upload => command.ReadLastNumber(1, LinkProtocol.LargestModel),
        CommandName.Log when !command.IsAtEnd => command.ReadLastNumber(0, int.MaxValue),
        CommandName.Log or CommandName.Ack or CommandName.Status or CommandName.SelfTest or CommandName.Commit =>
            command.IsAtEnd ? 0 : ReceivedCommand.NotANumber,
        _ => 0,
    };

    /// <returns>Null if the answer comes later.</returns>
    private Answer? Run(ReceivedCommand command)
    {
        long number = ReadArgument(command);
        if (number == ReceivedCommand.NotANumber)
        {
            return Answer.Error(Refusal.BadArgument);
        }

        switch (command.Name)
        {
            case CommandName.Chunk:
                return Installer.TakeChunk(command);
            case CommandName.Upload:
                return Installer.Begin((int)number);
            case CommandName.Commit:
                return Installer.Commit();
            case CommandName.Set:
                Installer.Abandon();
                return SettingChange.Run(command, supervisor, log);
            case CommandName.Stream:
                Streams.Request(command.Asker, (int)number);
                return null;
            case CommandName.Log:
                Streams.MakeRoomForFiles();
                log.Write();
                Dump = new LogDump(new LogCursor(log.Files), number, outbox, command.Asker, command.Sequence);
                Command = null;
                return null;
            case CommandName.Ack:
                status.Acknowledge();
                break;
            case CommandName.Status:
                reporter.ReportAll();
                break;
            case CommandName.Mute:
                status.Mute((int)number);
                break;
            case CommandName.Clock:
                SetDate(number);
                break;
            case CommandName.Mark:
                log.Add(EventKind.Marker, (int)number);
                break;
            case CommandName.SelfTest:
                Installer.Abandon();
                supervisor.Restart();
                break;
            default:
                return Answer.Error(Refusal.UnknownCommand);
        }

        return Answer.Ok();
    }

    private void SetDate(long unixSeconds)
    {
        if (time.SetDate(unixSeconds))
        {
            log.Add(EventKind.Clock, 0);
        }
    }
}
