using System.Text;
using EegEdge.Core;
using EegEdge.Devices.Boards;
using EegEdge.Devices.Link;
using EegEdge.Firmware.Configuration;
using EegEdge.Protocol;
using EegEdge.Simulator;
using EegEdge.Simulator.Faults;
using EegEdge.Simulator.Peripherals;
using EegEdge.Simulator.Signals;

namespace EegEdge.Cli.Tests.Devices;

/// <summary>
/// The real firmware, and the clock of the commands that talk to it. Time passes only while a command waits for the device,
/// so a busy machine changes nothing. Times are seconds since the device first monitored.
/// </summary>
internal sealed class SteppedDevice : TimeProvider, ITransport
{
    public const int Rate = 250;

    public static readonly DateTimeOffset Start = new(2026, 3, 1, 12, 0, 0, TimeSpan.Zero);

    private const double StepSeconds = 0.02;
    private const double LongestCommandSeconds = 600;

    private readonly PriorityQueue<Action, double> _agenda = new();
    private readonly Queue<ConsoleKey> _keys = new();
    private readonly Queue<byte> _unread = new();
    private readonly DeviceOptions _options;
    private double _bootedAt;

    /// <param name="microvolts">The four temporal derivations, which are played in a loop.</param>
    public SteppedDevice(float[][] microvolts, DeviceSettings settings = null, Fault fault = null)
    {
        _options = new DeviceOptions(settings ?? Board(), SyntheticModel.Create().ToBytes());
        Connector = new DeviceConnector(this, (_, _) => Task.FromResult<ITransport>(OpenUart()));
        SwitchOn(_options, microvolts);
        fault?.Schedule(Simulated, SyntheticModel.Temporal[0]);
    }

    public SimulatedDevice Simulated { get; private set; }

    /// <summary>Leads to the UART unless it is replaced.</summary>
    public DeviceConnector Connector { get; set; }

    /// <summary>Changes each line of the UART, to play other firmware than today's.</summary>
    public Func<string, string> Rewrite { get; set; } = line => line;

    /// <summary>When the terminal's bell rang.</summary>
    public List<double> Bells { get; } = [];

    public double Seconds => _bootedAt + Simulated.Seconds;

    public string Name => "COM9";

    public override long TimestampFrequency => TimeSpan.TicksPerSecond;

    public static DeviceSettings Board(string name = BoardProfile.DefaultName) => BoardProfile.Load(name).ToSettings();

    /// <summary>Five minutes of a wearer.</summary>
    public static float[][] Signal(ToneWearer wearer)
    {
        float[] tone = [.. Enumerable.Range(0, 300 * Rate).Select(frame => (float)wearer.MicrovoltsAt((double)frame / Rate))];
        return [tone, tone, tone, tone];
    }

    public static SteppedDevice AtRest(Fault fault = null) => new(Signal(ToneWearer.AtRest), fault: fault);

    /// <summary>The alarm is raised for about 20 s, and is over by 45 s.</summary>
    public static SteppedDevice WithSeizure(DeviceSettings settings = null) => new(Signal(new ToneWearer(10, 40)), settings);

    public void At(double seconds, Action action) => _agenda.Enqueue(action, seconds);

    public void PressAt(double seconds, ConsoleKey key) => At(seconds, () => _keys.Enqueue(key));

    /// <summary>Cuts the power, and starts again from the same flash with the wearer at rest.</summary>
    public void Reboot()
    {
        _bootedAt = Seconds;
        SwitchOn(_options with { Files = Simulated.Flash.Files }, Signal(ToneWearer.AtRest));
    }

    /// <summary>Runs a command against this device, on the port COM9 unless it names another.</summary>
    public ToolResult Run(params string[] args)
    {
        using StringWriter output = new(), error = new BellListener(() => Bells.Add(Seconds));
        double limit = Seconds + LongestCommandSeconds;
        var terminal = new Terminal(output, error)
        {
            PollKey = () => Seconds > limit ? throw new InvalidOperationException("The command does not end.")
                : _keys.TryDequeue(out var key) ? key
                : null,
        };
        string[] call = args.Contains("--port") ? args : [.. args, "--port", Name];
        int exitCode = Task.Run(() => CommandLine.RunAsync(call, terminal, Connector, CancellationToken.None)).Result;
        return new ToolResult(exitCode, output.ToString(), error.ToString());
    }

    /// <summary>Lets time pass, until the limit or until there is something to read.</summary>
    public void Wait(TimeSpan limit, Func<bool> hasNews = null)
    {
        for (double end = Seconds + limit.TotalSeconds; Seconds < end && hasNews?.Invoke() != true;)
        {
            Simulated.RunFor(StepSeconds);
            while (_agenda.TryPeek(out _, out double due) && due <= Seconds)
            {
                _agenda.Dequeue()();
            }
        }
    }

    public override long GetTimestamp() => TimeSpan.FromSeconds(Seconds).Ticks;

    public override DateTimeOffset GetUtcNow() => Start.AddSeconds(Seconds);

    public override ITimer CreateTimer(TimerCallback callback, object state, TimeSpan dueTime, TimeSpan period)
    {
        Wait(dueTime);
        return base.CreateTimer(callback, state, TimeSpan.Zero, period);
    }

    int ITransport.Read(byte[] buffer, TimeSpan wait)
    {
        Wait(wait, () => _unread.Count > 0);
        int count = Math.Min(buffer.Length, _unread.Count);
        for (int i = 0; i < count; i++)
        {
            buffer[i] = _unread.Dequeue();
        }

        return count;
    }

    void ITransport.Write(byte[] bytes) => Simulated.Uart.Send(bytes);

    void IDisposable.Dispose()
    {
    }

    private static IEnumerable<int[]> Frames(float[][] microvolts, InputMixer mixer) =>
        Enumerable.Range(0, int.MaxValue).Select(frame => mixer.Mix(
            Array.ConvertAll(microvolts, signal => (int)Math.Round(signal[frame % signal.Length] / Units.MicrovoltsPerCode))));

    private SteppedDevice OpenUart()
    {
        _unread.Clear();
        return this;
    }

    private void SwitchOn(DeviceOptions options, float[][] microvolts)
    {
        Simulated = new SimulatedDevice(options).Boot(Frames(microvolts, new InputMixer(SyntheticModel.Temporal, options.Settings)));
        Hear(Simulated.Uart);
    }

    private void Hear(SimulatedLink uart) => uart.LineHeard += line =>
    {
        // A line whose start was missed keeps its own checksum, and is dropped by the host as it would be.
        string text = line[..Math.Max(0, line.LastIndexOf('*'))];
        string changed = Rewrite(text);
        Array.ForEach(changed == text ? Encoding.ASCII.GetBytes(line + "\n") : LinkProtocol.Frame(changed), _unread.Enqueue);
    };

    private sealed class BellListener(Action onBell) : StringWriter
    {
        public override void Write(char value)
        {
            if (value == '\a')
            {
                onBell();
            }
            else
            {
                base.Write(value);
            }
        }
    }
}
