using EegEdge.Firmware.Adc;
using EegEdge.Firmware.Hardware;
using EegEdge.Firmware.Link;
using EegEdge.Firmware.Monitoring;
using EegEdge.Firmware.Reports;
using EegEdge.Firmware.States;
using EegEdge.Firmware.Storage;
using EegEdge.Protocol;

namespace EegEdge.Firmware.Commands;

/// <summary>Carries out one command at a time, in steps. Call <see cref="Step"/> only while the outbox is empty.</summary>
internal sealed class CommandRunner
{
    // The loop looks at these two often, so they are fields.
    public bool IsBusy;
    public LogDump? Dump;

    private const int LargestMarker = 65535;
    private const long LatestUnixSeconds = 4_294_967_295;

    private readonly string[] _verbs =
    {
        CommandName.Chunk, CommandName.Ack, CommandName.Status, CommandName.Mute, CommandName.Clock, CommandName.Mark,
        CommandName.SelfTest, CommandName.Log, CommandName.Stream, CommandName.Set, CommandName.Upload, CommandName.Commit,
    };

    private readonly CommandLine _command = new();
    private readonly Answer _answer = new();
    private readonly Supervisor _supervisor;
    private readonly Status _status;
    private readonly Reporter _reporter;
    private readonly Outbox _outbox;
    private readonly EventLog _log;
    private readonly IFileStore _files;
    private readonly Timekeeper _time;
    private readonly DeviceCounters _counters;
    private readonly Installer _installer;
    private readonly Uploader _uploader;

    private SendQueue _asker = null!;
    private Verb _verb;
    private int _sequence;

    public CommandRunner(
        Supervisor supervisor, Status status, Reporter reporter, Outbox outbox, EventLog log, IFileStore files, Timekeeper time,
        DeviceCounters counters)
    {
        _supervisor = supervisor;
        _status = status;
        _reporter = reporter;
        _outbox = outbox;
        _log = log;
        _files = files;
        _time = time;
        _counters = counters;
        _installer = new Installer(supervisor, files, log, _answer);
        _uploader = new Uploader(_command, _answer);
    }

    private enum Verb
    {
        NotRead = -2,
        Unknown = -1,
        Chunk,
        Ack,
        Status,
        Mute,
        Clock,
        Mark,
        SelfTest,
        Log,
        Stream,
        Set,
        Upload,
        Commit,
    }

    /// <summary>Takes the line that a port has just received. The port must not receive again while this is busy.</summary>
    public void Begin(Port port)
    {
        _command.Begin(port.Reader.Line, port.Reader.Length);
        _asker = port.Queue;
        _verb = Verb.NotRead;
        _answer.Explanation = null;
        IsBusy = true;
    }

    public void Step()
    {
        if (_verb == Verb.NotRead)
        {
            ReadHeader();
            return;
        }

        string? error = _uploader.IsInChunk ? _uploader.ContinueChunk() : Run();
        if (_uploader.IsInChunk)
        {
            return;
        }

        IsBusy = false;
        if (_verb != Verb.Log || error != null)
        {
            _answer.Error = error;
            _outbox.Reply(_answer, _asker, _sequence);
        }
    }

    private void ReadHeader()
    {
        _verb = (Verb)_command.ReadWord(_verbs);
        long sequence = _command.ReadSequence();
        _sequence = (int)sequence;

        // Without a sequence number there is nothing to answer to.
        IsBusy = sequence != CommandLine.NotANumber;
        _counters.BadLines += IsBusy ? 0 : 1;
    }

    /// <returns>The reason for an <c>error</c> answer, or null.</returns>
    private string? Run() => _verb switch
    {
        Verb.Unknown => Refusal.UnknownCommand,
        Verb.Chunk => _uploader.BeginChunk(),
        Verb.Upload => _uploader.Begin(),
        Verb.Set => _installer.ChangeSetting(_command),
        Verb.Mute => RunWith(_command.ReadLastNumber(0, Status.LongestMuteSeconds)),
        Verb.Clock => RunWith(_command.ReadLastNumber(1, LatestUnixSeconds)),
        Verb.Mark => RunWith(_command.ReadLastNumber(1, LargestMarker)),
        Verb.Stream => RunWith(_command.ReadLastNumber(0, _supervisor.Settings.AllInputs)),
        Verb.Log when !_command.IsAtEnd => RunWith(_command.ReadLastNumber(0, int.MaxValue)),
        _ when !_command.IsAtEnd => Refusal.BadArgument,
        Verb.Commit => _uploader.Commit(_installer),
        _ => RunWith(0),
    };

    private string? RunWith(long number)
    {
        if (number == CommandLine.NotANumber)
        {
            return Refusal.BadArgument;
        }

        switch (_verb)
        {
            case Verb.Ack:
                _status.Acknowledge();
                break;
            case Verb.Status:
                _reporter.ReportAll();
                break;
            case Verb.Mute:
                _status.Mute((int)number);
                break;
            case Verb.Clock:
                if (_time.SetDate(number))
                {
                    _log.Add(EventKind.Clock, 0);
                }

                break;
            case Verb.Mark:
                _log.Add(EventKind.Marker, (int)number);
                break;
            case Verb.SelfTest:
                _supervisor.Restart();
                break;
            case Verb.Log:
                _log.Write();
                Dump = new LogDump(new LogCursor(_files, _log.Files), number, _outbox, _asker, _sequence);
                break;
            default:
                StartStream((int)number);
                break;
        }

        return null;
    }

    private void StartStream(int inputs) =>
        _supervisor.Stream = inputs == 0
            ? null
            : new RawStream(_asker, FrameReader.OffsetsFor(_supervisor.Settings, inputs), _counters);
}
