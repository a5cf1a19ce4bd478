namespace EegEdge.Devices.Flashing;

/// <summary>The managed heap that the deployment image takes on a board beside the portable firmware's objects.</summary>
/// <remarks>Measured on nanoCLR with the genuine libraries, as docs/building-firmware.md describes.</remarks>
public static class ImageFootprint
{
    private const int Assemblies = 15_850;
    private const int SerialLibrary = 750;

    // The runtime's threads and their frames, the pins, the bus and the files.
    private const int EveryBoard = 6_800;
    private const int Bluetooth = 4_100;

    // A board with pins to spare for a UART may have a buzzer and a button too.
    private const int UartAndPanel = 750;

    /// <summary>The runtime's tables for the linked assemblies.</summary>
    public static int AssemblyHeapBytes(bool hasUart) => Assemblies + (hasUart ? SerialLibrary : 0);

    /// <summary>What the adapters, the libraries' own objects and the threads hold while the device monitors for one listener.</summary>
    public static int AdapterHeapBytes(bool hasUart, bool hasBluetooth = true) =>
        EveryBoard + (hasUart ? UartAndPanel : 0) + (hasBluetooth ? Bluetooth : 0);
}
