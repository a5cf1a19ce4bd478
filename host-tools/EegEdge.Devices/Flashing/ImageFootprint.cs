namespace EegEdge.Devices.Flashing;

/// <summary>What the deployment image costs a board before its first instruction runs.</summary>
internal static class ImageFootprint
{
    private const int EveryBoard = 23_892;
    private const int SerialPorts = 840;

    /// <summary>The managed heap that the runtime takes for the tables of the image's assemblies.</summary>
    public static int AssemblyHeapBytes(bool hasUart) => EveryBoard + (hasUart ? SerialPorts : 0);

    /// <summary>The heap that the adapters, the libraries' own objects and the threads hold while the device runs. Not yet measured.</summary>
    public static int AdapterHeapBytes(bool hasUart) => 2500;
}
