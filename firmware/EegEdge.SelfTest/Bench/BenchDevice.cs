using System;
using EegEdge.Core;
using EegEdge.Firmware;
using EegEdge.Firmware.Configuration;
using EegEdge.Firmware.Hardware;
using EegEdge.Firmware.Loop;
using EegEdge.Firmware.Storage;
using EegEdge.Protocol;

namespace EegEdge.SelfTest.Bench;

/// <summary>The real firmware on a board made of memory, whose time moves by fixed amounts so that every run is the same.</summary>
internal sealed class BenchDevice : IClock, IPanel, IHeap, IBattery
{
    private const int TurnMicroseconds = 200;
    private const int CommandMicroseconds = 200_000;

    private readonly Checksum _checksum;
    private readonly BenchLink _uart;
    private readonly Board _board;
    private Device? _device;
    private long _now;
    private int _commands;

    public BenchDevice(ChipLayout layout, int clockHertz, Checksum checksum)
    {
        DeviceSettings settings = SettingsFor(layout, clockHertz);
        _checksum = checksum;
        _uart = new BenchLink(Hear);
        Wearer = new BenchWearer(settings.SampleRate);
        Chip = new BenchChip(this, settings.SampleRate, Wearer, checksum);
        _board = new Board(Chip, this, new BenchFiles(checksum), this, this)
        {
            Uart = _uart,
            Ble = new BenchLink(checksum.Add),
            Battery = this,
        };
        _ = SettingsStore.Save(_board.Files, settings);
    }

    public BenchWearer Wearer { get; }

    public BenchChip Chip { get; }

    /// <summary>Also gets what the device sends on its UART.</summary>
    public Listener? Tap { get; set; }

    public bool IsButtonDown { get; set; }

    public int BatteryMillivolts { get; set; } = 4000;

    /// <summary>Starts the firmware afresh from what is in flash.</summary>
    public void Boot()
    {
        _device = null;
        _device = new Device(_board, SettingsStore.Load(_board.Files)!, BuiltInModel.Bytes());
        _device.Start();
    }

    public void Run(int seconds) => RunUntil(_now + (seconds * 1_000_000L));

    /// <summary>Stops the loop until the watchdog gives up on it, and starts the firmware afresh.</summary>
    public void Hang()
    {
        while (!_device!.Watchdog.HasLoopHung())
        {
            Pause(Watchdog.CheckMilliseconds);
        }

        _device.Watchdog.LogReboot(Watchdog.Hang);
        Boot();
    }

    /// <summary>Lets time pass with the firmware stopped, as a garbage collection does.</summary>
    public void Pause(int milliseconds) => _now += milliseconds * 1000L;

    public void Command(string name, string? arguments = null) =>
        Send(LinkProtocol.Frame(name + " " + (++_commands).ToString("X8") + (arguments == null ? "" : " " + arguments)));

    public void Send(byte[] line)
    {
        _uart.Send(line);
        RunUntil(_now + CommandMicroseconds);
    }

    // Each reading takes a microsecond, so that nothing that the firmware times seems to take none.
    public long Microseconds() => ++_now;

    public int FreeBytes() => 50_000;

    public int Millivolts() => BatteryMillivolts;

    public void SetLed(bool lit) => _checksum.Add(lit ? (int)_now : -1);

    public void SetBuzzer(bool sounding) => _checksum.Add(sounding ? (int)_now : -2);

    public bool IsButtonPressed() => IsButtonDown;

    private static DeviceSettings SettingsFor(ChipLayout layout, int clockHertz)
    {
        var settings = new DeviceSettings
        {
            SclkPin = 1,
            MosiPin = 2,
            MisoPin = 3,
            ChipSelectPin = 4,
            SecondChipSelectPin = 5,
            DataReadyPin = 6,
            StartPin = 7,
            LedPin = 8,
            BuzzerPin = 9,
            ButtonPin = 10,
            Layout = layout,
            ClockHertz = clockHertz,
            ExternalClock = clockHertz != DeviceSettings.StandardClockHertz,
            UseSrb1 = false,
            Passkey = 123_456,
        };

        // Each of the first inputs is wired across one of the model's derivations.
        string[] derivations = Model.Load(BuiltInModel.Bytes()).Derivations;
        settings.Electrodes = new string[settings.InputCount];
        for (int input = 0; input < settings.InputCount; input++)
        {
            settings.Electrodes[input] = input < derivations.Length ? derivations[input] : "";
        }

        return settings;
    }

    private void RunUntil(long end)
    {
        Device device = _device ?? throw new InvalidOperationException("Boot the device first.");
        while (_now < end)
        {
            bool worked = device.RunOnce();
            _now = worked ? _now + TurnMicroseconds : device.RestsUntil;
        }
    }

    private void Hear(byte[] data, int offset, int count)
    {
        _checksum.Add(data, offset, count);
        Tap?.Invoke(data, offset, count);
    }
}
