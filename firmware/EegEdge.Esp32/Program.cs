using System;
using System.Device.Gpio;
using System.Threading;
using EegEdge.Esp32.Adapters;
using EegEdge.Firmware;
using EegEdge.Firmware.Configuration;
using EegEdge.Firmware.Hardware;
using EegEdge.Firmware.Loading;
using EegEdge.Firmware.Loop;
using EegEdge.Firmware.Storage;
using nanoFramework.Runtime.Native;

namespace EegEdge.Esp32;

internal static class Program
{
    // Long enough for a debugger or the flasher to reach a board that fails at every start.
    private const int RetryMilliseconds = 3000;

    private static Watchdog? _watchdog;

    public static void Main()
    {
        try
        {
            Run();
        }
        catch (Exception error)
        {
            Console.WriteLine("EegEdge stopped and will restart: " + error.ToString());
            Thread.Sleep(RetryMilliseconds);
            Reboot(Watchdog.Crash);
        }
    }

    private static void Run()
    {
        Device device = CreateDevice();
        Watchdog watchdog = _watchdog = device.Watchdog;

        // The timer's thread gets its turn when the loop's time slice ends, even if the loop is stuck.
        using var timer = new Timer(CheckLoop, watchdog, Watchdog.CheckMilliseconds, Watchdog.CheckMilliseconds);
        device.Start();
        while (true)
        {
            _ = device.RunOnce();
        }
    }

    private static Device CreateDevice()
    {
        var files = new FlashFiles();
        DeviceSettings settings = AwaitSettings(files);
        var gpio = new GpioController();
        var clock = new HighResolutionClock();
        var board = new Board(new SpiAdcPort(gpio, settings), clock, files, new GpioPanel(gpio, settings), new ManagedHeap())
        {
            Uart = settings.UartTxPin == DeviceSettings.NoPin ? null : UartLink.OpenSecondPort(clock, settings),
            Ble = settings.Passkey == DeviceSettings.NoPasskey ? null : new NordicUartRadio(settings),
            Console = new ConsoleLink(clock),
            Battery = settings.BatteryPin == DeviceSettings.NoPin ? null : new BatteryPin(settings),
        };
        return new Device(board, new BuiltInModelSource(BuiltInModel.Bytes), settings);
    }

    private static void CheckLoop(object watchdog)
    {
        if (((Watchdog)watchdog).HasLoopHung())
        {
            Reboot(Watchdog.Hang);
        }
    }

    private static void Reboot(int cause)
    {
        // Whatever stopped the loop may break the log too, and must not prevent the reboot.
        try
        {
            _watchdog?.LogReboot(cause);
        }
        finally
        {
            Power.RebootDevice();
        }
    }

    // The flasher sends the settings after the application has started.
    private static DeviceSettings AwaitSettings(IFileStore files)
    {
        DeviceSettings? settings;
        while ((settings = SettingsStore.Load(files)) == null)
        {
            Console.WriteLine("EegEdge is not monitoring: this board has no usable settings. Run `eegedge flash`.");
            Thread.Sleep(RetryMilliseconds);
        }

        return settings;
    }
}
