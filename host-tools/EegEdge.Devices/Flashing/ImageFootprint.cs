namespace EegEdge.Devices.Flashing;

/// <summary>The managed heap that the deployment image takes on a board beside the portable firmware's objects.</summary>
/// <remarks>Measured on nanoCLR with the genuine libraries, as docs/building-firmware.md describes.</remarks>
internal static class ImageFootprint
{
    private const int Assemblies = 16_800;

    // The runtime's four threads and their frames, the pins, the bus and the files.
    private const int EveryBoard = 7_250;
    private const int Uart = 200;
    private const int Bluetooth = 4_150;

    /// <summary>The runtime's tables for the linked assemblies. One image serves every board.</summary>
    public static int AssemblyHeapBytes(bool hasUart) => Assemblies;

    /// <summary>What the adapters, the libraries' own objects and the threads hold while the device monitors for one listener.</summary>
    public static int AdapterHeapBytes(bool hasUart, bool hasBluetooth = true) =>
        EveryBoard + (hasUart ? Uart : 0) + (hasBluetooth ? Bluetooth : 0);
}
