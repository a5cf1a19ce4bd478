namespace EegEdge.Devices.Link;

/// <summary>A stream of bytes to and from a device. A broken one throws <see cref="IOException"/>.</summary>
public interface ITransport : IDisposable
{
    /// <summary>What to call it in a message, such as the port's name.</summary>
    string Name { get; }

    /// <summary>Copies what has arrived, waiting a little for the first byte. Returns 0 if none came.</summary>
    int Read(byte[] buffer, TimeSpan wait);

    void Write(byte[] bytes);
}
