namespace EegEdge.Devices.Flashing;

/// <summary>A file to put on a device, or to delete from it if there is no content.</summary>
public sealed class DeviceFile(string name, byte[]? content)
{
    public string Name { get; } = name;

    public byte[]? Content { get; } = content;
}
