namespace EegEdge.Firmware.Hardware;

/// <summary>All the hardware that the firmware touches. The parts that may be null are optional.</summary>
public sealed class Board(IAdcPort adc, IClock clock, IFileStore files, IPanel panel, IHeap heap)
{
    public IAdcPort Adc { get; } = adc;

    public IClock Clock { get; } = clock;

    public IFileStore Files { get; } = files;

    public IPanel Panel { get; } = panel;

    public IHeap Heap { get; } = heap;

    /// <summary>Not read: the loop counts frames by the clock.</summary>
    public IPulseCounter? PulseCounter { get; set; }

    public ILink? Uart { get; set; }

    public IBleRadio? Ble { get; set; }

    /// <summary>The USB console, which gets the reports and is never read.</summary>
    public ILink? Console { get; set; }

    internal IBattery? Battery { get; set; }
}
