using EegEdge.Core;
using EegEdge.Devices.Boards;
using EegEdge.Devices.Link;
using EegEdge.Devices.Tests.Page;
using EegEdge.Firmware.Configuration;
using EegEdge.Firmware.States;
using EegEdge.Simulator;
using Microsoft.Extensions.Time.Testing;

namespace EegEdge.Hub.Tests.Support;

/// <summary>The real firmware on a simulated board. It and the test's clock move together, whenever the hub waits for bytes.</summary>
internal sealed class WornDevice : ITransport
{
    public const int ProlongedSeconds = 60;
    public const int Passkey = 482_913;

    private const int BatteryPin = 35;

    private readonly Queue<byte> _sent = new();
    private readonly FakeTimeProvider _time;
    private readonly DeviceOptions _options;
    private readonly bool _isOldFirmware;

    public WornDevice(
        FakeTimeProvider time, Model model, Func<DeviceSettings, IEnumerable<int[]>> frames, bool isOldFirmware, bool latches, int passkey)
    {
        var settings = BoardProfile.Default.ToSettings();
        (settings.Name, settings.ProlongedSeconds, settings.LatchEnabled) = ("EegEdge-4F2A", ProlongedSeconds, latches && !isOldFirmware);
        (settings.Passkey, settings.BatteryPin) = (passkey, BatteryPin);
        (_time, _options, _isOldFirmware) = (time, new DeviceOptions(settings, model.ToBytes()), isOldFirmware);
        Start(_options, frames(settings));
    }

    public SimulatedDevice Board { get; private set; }

    public bool IsSounding => Board.Firmware.Status.Sounding != Alert.None;

    public string Name => "COM9";

    /// <summary>While false, bytes are lost in both directions.</summary>
    public bool IsInRange { get; set; } = true;

    /// <summary>Simulated seconds to one of the hub's.</summary>
    public double Speed { get; set; } = 1;

    /// <summary>A tone that swells during each seizure.</summary>
    public static Func<DeviceSettings, IEnumerable<int[]>> Tones(params (double Start, double End)[] seizures) => settings =>
    {
        ToneWearer[] wearers = [ToneWearer.AtRest, .. seizures.Select(seizure => new ToneWearer(seizure.Start, seizure.End))];
        int[] codes = new int[settings.InputCount];
        return Enumerable.Range(0, int.MaxValue).Select(frame =>
        {
            double seconds = (double)frame / settings.SampleRate;
            var wearer = Array.FindLast(wearers, wearer => wearer.SeizureStart <= seconds);
            Array.Fill(codes, (int)(wearer.MicrovoltsAt(seconds) / Units.MicrovoltsPerCode));
            return codes;
        });
    };

    public void Reboot(Func<DeviceSettings, IEnumerable<int[]>> frames)
    {
        Start(_options with { Files = Board.Flash.Files }, frames(_options.Settings));
        _time.Advance(TimeSpan.FromSeconds(Board.Clock.Now / 1e9));
    }

    /// <summary>Lets time pass with nobody listening.</summary>
    public void RunAlone(double seconds)
    {
        Run(TimeSpan.FromSeconds(seconds));
        _sent.Clear();
    }

    /// <summary>Hands the hub a line as if the device had sent it.</summary>
    public void Say(byte[] line) => Array.ForEach(IsInRange ? line : [], _sent.Enqueue);

    public int Read(byte[] buffer, TimeSpan wait)
    {
        if (_sent.Count == 0)
        {
            Run(wait);
        }

        int count = Math.Min(buffer.Length, _sent.Count);
        for (int i = 0; i < count; i++)
        {
            buffer[i] = _sent.Dequeue();
        }

        return count;
    }

    public void Write(byte[] bytes) => Board.Uart.Send(IsInRange ? bytes : []);

    public void Dispose() => _sent.Clear();

    private void Run(TimeSpan span)
    {
        Board.RunFor(span.TotalSeconds * Speed);
        _time.Advance(span);
    }

    private void Start(DeviceOptions options, IEnumerable<int[]> frames)
    {
        Board = new SimulatedDevice(options).Boot(frames);
        Board.Uart.LineHeard += line => Say(_isOldFirmware ? OldFirmware.Reword(line) : System.Text.Encoding.ASCII.GetBytes($"{line}\n"));
    }
}
