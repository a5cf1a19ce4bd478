namespace EegEdge.Devices.Flashing;

/// <summary>The managed heap that the deployment image takes on a board beside the portable firmware's objects.</summary>
internal static class ImageFootprint
{
    private const int Assemblies = 17_100;

    /// <summary>The runtime's tables for the linked assemblies. One image serves every board.</summary>
    public static int AssemblyHeapBytes(bool hasUart) => Assemblies;

    /// <summary>The heap that the adapters, the libraries' own objects and the threads hold while the device runs. Not yet measured.</summary>
    public static int AdapterHeapBytes(bool hasUart) => 2500;
}
