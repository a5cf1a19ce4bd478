using System;
using System.Device.Gpio;
using System.Threading;
using EegEdge.Esp32.Adapters;
using EegEdge.Firmware;
using EegEdge.Firmware.Configuration;
using EegEdge.Firmware.Hardware;
using EegEdge.Firmware.Storage;
using nanoFramework.Runtime.Native;

namespace EegEdge.Esp32;

internal static class Program
{
    // Long enough for a debugger or the flasher to reach a board that fails at every start.
    private const int RetryMilliseconds = 3000;

    public static void Main()
    {
        try
        {
            Run();
        }
        catch (Exception error)
        {
            // No watchdog guards managed code: left alone, the monitor would stop in silence with its LED as it was.
            Console.WriteLine("EegEdge stopped and will restart: " + error.ToString());
            Thread.Sleep(RetryMilliseconds);
            Power.RebootDevice();
        }
    }

    private static void Run()
    {
        var files = new FlashFiles();
        DeviceSettings settings = AwaitSettings(files);
        var gpio = new GpioController();
        var clock = new HighResolutionClock();
        var adc = new SpiAdcPort(gpio, clock, settings);
        var board = new Board(adc, clock, files, new GpioPanel(gpio, settings), new ManagedHeap())
        {
            PulseCounter = settings.UsePulseCounter ? new PulseCounter(settings.DataReadyPin) : null,
            Uart = settings.UartTxPin == DeviceSettings.NoPin ? null : new UartLink(clock, settings),
            Ble = settings.Passkey == DeviceSettings.NoPasskey ? null : new NordicUartRadio(settings),
            Console = new ConsoleLink(clock),
        };

        var device = new Device(board, settings, BuiltInModel.Bytes());
        device.Start();
        while (true)
        {
            if (!device.RunOnce())
            {
                adc.Idle();
            }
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
