using EegEdge.Devices.Boards;
using EegEdge.Devices.Link;
using EegEdge.Devices.Messages;
using EegEdge.Firmware.Configuration;
using EegEdge.Simulator.Peripherals;
using EegEdge.Simulator.Runs;
using EegEdge.Simulator.Signals;

namespace EegEdge.Simulator.Tests.WholeDevice;

/// <summary>A device being worn, with a host on its UART and a record of its console.</summary>
internal sealed class Wearing : ITransport
{
    public static readonly WearerScript Rest = new(new Scene(Activity.Resting, 60));

    private readonly Queue<byte> _unread = new();

    public Wearing(SimulatedDevice device)
    {
        Device = device;
        device.Console.Listen(message => Heard.Add((device.Seconds, message)));
    }

    public SimulatedDevice Device { get; }

    public List<(double Seconds, DeviceMessage Message)> Heard { get; } = [];

    public IEnumerable<EpochMessage> Epochs => Heard.Select(heard => heard.Message).OfType<EpochMessage>();

    public StateMessage State => Heard.Select(heard => heard.Message).OfType<StateMessage>().Last();

    public DeviceClient Host => field ??= Connect();

    string ITransport.Name => "the simulated UART";

    public static DeviceSettings Board(string name = BoardProfile.DefaultName) => BoardProfile.Load(name).ToSettings();

    public static Wearing Start(Scenario scenario, IEnumerable<int[]> frames)
    {
        var wearing = new Wearing(scenario.Build());
        scenario.Boot(wearing.Device, frames);
        return wearing;
    }

    /// <summary>One pass of a script, repeated: far quicker than making up hours of it.</summary>
    public static IEnumerable<int[]> Loop(DeviceSettings board, WearerScript script)
    {
        int[][] frames =
            [.. SyntheticWearer.Frames(board, script).Take((int)script.Seconds * board.SampleRate).Select(frame => frame.ToArray())];
        return Enumerable.Repeat(frames, int.MaxValue).SelectMany(pass => pass);
    }

    int ITransport.Read(byte[] buffer, TimeSpan wait)
    {
        Device.RunUntil(() => _unread.Count > 0, wait.TotalSeconds);
        int count = 0;
        while (count < buffer.Length && _unread.TryDequeue(out byte value))
        {
            buffer[count++] = value;
        }

        return count;
    }

    void ITransport.Write(byte[] bytes) => Device.Uart.Send(bytes);

    void IDisposable.Dispose()
    {
    }

    private DeviceClient Connect()
    {
        Device.Uart.BytesHeard += bytes => Array.ForEach(bytes.ToArray(), _unread.Enqueue);
        return new DeviceClient(this, new SimulatedTime(Device.Clock), CancellationToken.None);
    }
}
