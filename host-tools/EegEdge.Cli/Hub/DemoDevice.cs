using EegEdge.Core;
using EegEdge.Devices;
using EegEdge.Devices.Boards;
using EegEdge.Devices.Link;
using EegEdge.Simulator;
using EegEdge.Simulator.Signals;

namespace EegEdge.Cli.Hub;

/// <summary>
/// The real firmware on a simulated board, worn by the synthetic wearer. It runs as the hub reads it, so it needs no port.
/// </summary>
internal sealed class DemoDevice : ITransport
{
    private const int BatteryPin = 35;

    private static readonly TimeSpan Slice = TimeSpan.FromMilliseconds(50);

    /// <summary>The story of <c>demo</c>, and then some minutes of peace in which to look around.</summary>
    private static readonly WearerScript Night = new(
        new(Activity.Resting, 10),
        new(Activity.Blinking, 8),
        new(Activity.Resting, 4),
        new(Activity.Seizure, 28),
        new(Activity.Recovering, 22),
        new(Activity.Resting, 168));

    private readonly Queue<byte> _sent = new();
    private readonly SimulatedDevice _device;
    private readonly TimeProvider _time;
    private long? _lastRun;

    public DemoDevice(Model model, TimeProvider time)
    {
        var board = BoardProfile.Default.ToSettings();
        (board.Name, board.BatteryPin) = ("EegEdge-demo", BatteryPin);
        var options = new DeviceOptions(board, ModelUpload.Check(model, board.Electrodes, board.Reference));
        (_device, _time) = (new SimulatedDevice(options).Boot(SyntheticWearer.Frames(board, Night)), time);
        _device.Uart.BytesHeard += bytes => Array.ForEach(bytes.ToArray(), _sent.Enqueue);
    }

    public string Name => "the demo";

    public int Read(byte[] buffer, TimeSpan wait)
    {
        if (_sent.Count == 0)
        {
            Task.Delay(wait < Slice ? wait : Slice, _time).Wait();

            // After a stall, such as a laptop's sleep, the device goes on from where it was.
            long now = _time.GetTimestamp();
            _device.RunFor(Math.Min(_time.GetElapsedTime(_lastRun ?? now, now).TotalSeconds, 1));
            _lastRun = now;
        }

        int count = Math.Min(buffer.Length, _sent.Count);
        for (int i = 0; i < count; i++)
        {
            buffer[i] = _sent.Dequeue();
        }

        return count;
    }

    public void Write(byte[] bytes) => _device.Uart.Send(bytes);

    public void Dispose() => _sent.Clear();
}
