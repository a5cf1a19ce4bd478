namespace EegEdge.Simulator.Peripherals;

/// <summary>What one call into the platform takes, and what it leaves for the collector.</summary>
public readonly record struct Price(double Microseconds, int GarbageBytes = 0);

/// <summary>
/// What the interpreter and the platform cost on one member of the ESP32 family. Every time is the slow end of an estimated range;
/// docs/simulator.md gives the grounds. Transfers are priced without the time that their bits take on the wire.
/// </summary>
public sealed record ProcessorCosts(string Name, double InstructionMicroseconds, int HeapBytes)
{
    public static readonly ProcessorCosts Esp32 = new("ESP32", 1.15, 49 * 1024)
    {
        ClockRead = new(32),
        PinRead = new(235, PinReadGarbage),
        PinToggle = new(19),
        ByteTransfer = new(313, ByteTransferGarbage),
        WordTransfer = new(29),
        Collection = new(800),
        BytesOutsideHeapFigure = LeastProgramBytes,
    };

    /// <summary>The ESP32 on the runtime that has no Bluetooth, and so keeps less memory back.</summary>
    public static readonly ProcessorCosts Esp32WithoutBluetooth = Esp32 with { HeapBytes = 79 * 1024 };

    public static readonly ProcessorCosts Esp32S3 = new("ESP32-S3", 0.48, 6_700_000)
    {
        ClockRead = new(19),
        PinRead = new(54, PinReadGarbage),
        PinToggle = new(7),
        ByteTransfer = new(136, ByteTransferGarbage),
        WordTransfer = new(15),
        Collection = new(500),
        SweepMicrosecondsPerByte = 386_000 / 6.7e6,
    };

    public static readonly ProcessorCosts Esp32C3 = new("ESP32-C3", 0.83, 54_472)
    {
        ClockRead = new(29),
        PinRead = new(72, PinReadGarbage),
        PinToggle = new(9),
        ByteTransfer = new(261, ByteTransferGarbage),
        WordTransfer = new(35),
        Collection = new(700),
    };

    /// <summary>The tables of the core library and of the one that holds GC.Run, and one thread, as measured on nanoCLR.</summary>
    private const int LeastProgramBytes = 5500;

    private const int PinReadGarbage = 52;
    private const int ByteTransferGarbage = 196;

    /// <summary>What an adapter's own method adds to the library call that it wraps.</summary>
    public Price Adapter => Worth(20);

    public double InstructionsPerSecond => 1e6 / InstructionMicroseconds;

    /// <summary>The ESP32's heap figure is what GC.Run found free, so its program had already paid this much of our needs.</summary>
    public int BytesOutsideHeapFigure { get; private init; }

    public Price ClockRead { get; private init; }

    public Price PinRead { get; private init; }

    public Price PinToggle { get; private init; }

    public Price ByteTransfer { get; private init; }

    public Price WordTransfer { get; private init; }

    /// <summary>Marking what is alive, and sweeping a heap in internal RAM.</summary>
    public Price Collection { get; private init; }

    /// <summary>What each byte of garbage adds to a collection in PSRAM, where every block misses the cache.</summary>
    public double SweepMicrosecondsPerByte { get; private init; }

    public Price Compaction => new(Collection.Microseconds * 3.25);

    // The calls below have not been modelled, so they are counted in instructions' worth from the libraries' source.
    public Price LinkPoll => Worth(30);

    public Price UartTransfer => Worth(220);

    public Price FileCall => Worth(800, garbageBytes: 400);

    public Price BatteryRead => Worth(200, garbageBytes: 48);

    public Price TimerCallback => Worth(350, garbageBytes: 240);

    /// <summary>A target whose name does not tell is taken for the ESP32, which is the slowest and smallest.</summary>
    public static ProcessorCosts Of(string target) => Devices.Boards.Processor.Of(target)?.Name switch
    {
        "ESP32-S3" => Esp32S3,
        "ESP32-C3" => Esp32C3,
        "ESP32" when !target.Contains("BLE", StringComparison.Ordinal) => Esp32WithoutBluetooth,
        _ => Esp32,
    };

    /// <summary>The console takes a string, which the adapter fills a character at a time.</summary>
    public Price ConsoleWrite(int count) => Worth(120 + (15 * count), Counting.HeapLayout.StringBytes(count));

    /// <summary>The library copies the bytes, and returns an object of four fields.</summary>
    public Price Notification(int count) => Worth(320, Counting.HeapLayout.ArrayBytes(count, 1) + Counting.HeapLayout.ObjectBytes(4));

    private Price Worth(int instructions, int garbageBytes = 0) => new(instructions * InstructionMicroseconds, garbageBytes);
}
