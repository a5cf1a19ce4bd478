using System.Diagnostics;
using EegEdge.Devices.Link;
using EegEdge.Devices.Link.Bluetooth;
using Tmds.DBus;

namespace EegEdge.Cli.Tests.Devices.Bluetooth;

[DBusInterface("org.eegedge.StandIn")]
internal interface IStandInControl : IDBusObject
{
    /// <returns>Whether anybody was subscribed.</returns>
    Task<bool> NotifyAsync(byte[][] packets);

    Task LoseConnectionAsync();

    Task PowerOffAsync();

    Task<bool> HasPairingAsync();
}

/// <summary>A fact that is skipped, visibly, without Debian's python3-dbusmock.</summary>
public sealed class BlueZFactAttribute : FactAttribute
{
    public BlueZFactAttribute() =>
        Skip = Directory.Exists("/usr/lib/python3/dist-packages/dbusmock") ? null : "Needs Linux with python3-dbusmock.";
}

/// <summary>A private D-Bus with bluez_stand_in.py on it, and a device in range. The computer's own bus is never touched.</summary>
internal sealed class BlueZStandIn(SteppedDevice device) : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly Stack<Process> _processes = new();
    private Connection _bus;

    public StandInRadio Radio { get; } = new(device);

    public IStandInControl Control { get; private set; }

    public string Address => $"unix:path={_folder.PathOf("bus")}";

    /// <summary>Scans are limited by a count of looks, and calls only by the tests' patience.</summary>
    public BluetoothOptions Options => new(Address)
    {
        PollInterval = TimeSpan.FromMilliseconds(10),
        LongestScan = TimeSpan.FromMilliseconds(200),
        LongestCall = ServedDevice.Patience,
    };

    public async Task StartAsync()
    {
        await Start("dbus-daemon", "--session", "--nofork", "--print-address", $"--address={Address}").StandardOutput.ReadLineAsync();
        _bus = new Connection(
            new ClientConnectionOptions(Address) { RunContinuationsAsynchronously = true, SynchronizationContext = null });
        await _bus.ConnectAsync();
        await _bus.RegisterObjectAsync(Radio);
        await _bus.RegisterServiceAsync(StandInRadio.Service);

        string template = Repository.PathOf("tests/EegEdge.Cli.Tests/Devices/Bluetooth/bluez_stand_in.py");
        var python = Start("/usr/bin/python3", "-B", "-m", "dbusmock", "--template", template, "--logfile", "/dev/null");
        while (!await _bus.IsServiceActiveAsync("org.bluez"))
        {
            Assert.False(python.HasExited, "The BlueZ stand-in did not start.");
            await Task.Delay(20);
        }

        Control = _bus.CreateProxy<IStandInControl>("org.bluez", "/control");
    }

    /// <summary>Ends BlueZ and leaves the bus.</summary>
    public void StopBlueZ() => Stop(_processes.Pop());

    /// <summary>Opens the product's own link, and keeps the device in step with it.</summary>
    public ITransport Open(LinkTarget target)
    {
        var link = Task.Run(() => BluetoothDialer.OpenAsync(target, Options, CancellationToken.None)).GetAwaiter().GetResult();
        while (Radio.BytesWritten.Wait(0))
        {
            // What was written while connecting is not waited for.
        }

        return new SteppedLink(link, device, this);
    }

    public void Dispose()
    {
        _bus?.Dispose();
        _processes.ToList().ForEach(Stop);
        _folder.Dispose();
    }

    private static void Stop(Process process)
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
    }

    private Process Start(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true };
        start.Environment["DBUS_SYSTEM_BUS_ADDRESS"] = Address;
        _processes.Push(Process.Start(start));
        return _processes.Peek();
    }

    /// <summary>The device's time stands still while bytes cross D-Bus, however long a busy machine takes over them.</summary>
    private sealed class SteppedLink(ITransport link, SteppedDevice device, BlueZStandIn blueZ) : ITransport
    {
        private readonly StandInRadio _radio = blueZ.Radio;
        private int _bytesOnTheirWay;

        public string Name => link.Name;

        public int Read(byte[] buffer, TimeSpan wait)
        {
            if (_bytesOnTheirWay == 0)
            {
                device.Wait(wait);
                if (!Deliver())
                {
                    return 0;
                }
            }

            int count = link.Read(buffer, ServedDevice.Patience);
            Assert.True(count > 0, "A notification or a disconnection never arrived.");
            _bytesOnTheirWay -= count;
            return count;
        }

        public void Write(byte[] bytes)
        {
            link.Write(bytes);
            Assert.All(_radio.IsLinked ? bytes : [], _ => Assert.True(_radio.BytesWritten.Wait(ServedDevice.Patience)));
        }

        public void Dispose() => link.Dispose();

        /// <returns>Whether the link has anything to tell.</returns>
        private bool Deliver()
        {
            if (!_radio.IsLinked)
            {
                blueZ.Control.LoseConnectionAsync().Wait();
                return true;
            }

            byte[][] packets = [.. _radio.Notifications];
            _radio.Notifications.Clear();
            _bytesOnTheirWay = packets.Length > 0 && blueZ.Control.NotifyAsync(packets).Result ? packets.Sum(packet => packet.Length) : 0;
            return _bytesOnTheirWay > 0;
        }
    }
}
