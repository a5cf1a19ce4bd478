using EegEdge.Firmware.Hardware;

namespace EegEdge.Simulator.Peripherals;

/// <summary>What a power cut leaves of the bytes that were being written.</summary>
internal enum TornWrite
{
    Nothing,
    FirstHalf,
    HalfThenNoise,
    Everything,
}

/// <summary>Unwinds the firmware at the moment that the power fails.</summary>
internal sealed class PowerCutException() : Exception("The simulated power was cut during a write to flash.");

/// <summary>Flash that stalls the processor while it writes, can refuse to, and can lose power at any write.</summary>
/// <param name="files">The contents, which outlast the device: give them to the next one to reboot.</param>
internal sealed class SimulatedFlash(SimulatedClock clock, Dictionary<string, byte[]>? files = null) : IFileStore
{
    private const double ShortestEraseSeconds = 0.045;
    private const double LongestEraseSeconds = 0.4;

    private readonly Random _erases = new(1);
    private (int Write, TornWrite Leaves)? _cut;

    public Dictionary<string, byte[]> Files { get; } = files ?? [];

    /// <summary>How long each write stops the processor, in nanoseconds. Null for as long as an erase takes: 45 to 400 ms.</summary>
    public long? WriteStall { get; set; }

    /// <summary>How long writes have stopped the processor so far.</summary>
    public long StallTime { get; private set; }

    /// <summary>While true, every write fails and changes nothing.</summary>
    public bool IsFull { get; set; }

    /// <summary>Calls of <see cref="Write"/> and <see cref="Append"/> so far.</summary>
    public int Writes { get; private set; }

    /// <summary>Lets so many more writes finish; the next one throws <see cref="PowerCutException"/>.</summary>
    public void CutPowerAfter(int writes, TornWrite leaves) => _cut = (Writes + writes + 1, leaves);

    public int Read(string name, int position, byte[] buffer)
    {
        int count = Math.Clamp(Length(name) - position, 0, buffer.Length);
        if (count > 0)
        {
            clock.Charge(clock.Costs.FileCall);
            Array.Copy(Files[name], position, buffer, 0, count);
        }

        return count;
    }

    public int Length(string name)
    {
        clock.Charge(clock.Costs.FileCall);
        return Files.GetValueOrDefault(name)?.Length ?? 0;
    }

    public bool Write(string name, byte[] data, int count) => Store(name, [], data[..count]);

    public bool Append(string name, byte[] data, int count) => Store(name, Files.GetValueOrDefault(name) ?? [], data[..count]);

    private static byte[] Tear(byte[] data, TornWrite leaves) => leaves switch
    {
        TornWrite.Nothing => [],
        TornWrite.FirstHalf => data[..(data.Length / 2)],
        TornWrite.HalfThenNoise => [.. data.Select((value, i) => i < data.Length / 2 ? value : (byte)(value ^ 0xA5 ^ (i << 1)))],
        _ => data,
    };

    // Cubing makes most erases short, as they are.
    private long EraseTime() =>
        SimulatedClock.FromSeconds(double.Lerp(ShortestEraseSeconds, LongestEraseSeconds, Math.Pow(_erases.NextDouble(), 3)));

    private bool Store(string name, byte[] kept, byte[] data)
    {
        clock.Charge(clock.Costs.FileCall);
        long stall = WriteStall ?? EraseTime();
        clock.Wait(stall);
        StallTime += stall;
        if (++Writes == _cut?.Write)
        {
            Files[name] = [.. kept, .. Tear(data, _cut.Value.Leaves)];
            throw new PowerCutException();
        }

        if (!IsFull)
        {
            Files[name] = [.. kept, .. data];
        }

        return !IsFull;
    }
}
