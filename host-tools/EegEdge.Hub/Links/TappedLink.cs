using EegEdge.Devices.Link;

namespace EegEdge.Hub.Links;

/// <summary>
/// Lets a long exchange, such as fetching the log, share the link and the thread with the watch. The exchange reads a copy
/// of the device's bytes, and each time that it waits for more, the watch takes a step. So it delays no alarm.
/// </summary>
internal sealed class TappedLink(ITransport link) : ITransport
{
    private Queue<byte>? _copy;

    public string Name => link.Name;

    public int Read(byte[] buffer, TimeSpan wait)
    {
        int count = link.Read(buffer, wait);
        for (int i = 0; _copy is not null && i < count; i++)
        {
            _copy.Enqueue(buffer[i]);
        }

        return count;
    }

    public void Write(byte[] bytes) => link.Write(bytes);

    public void Dispose() => link.Dispose();

    /// <param name="step">Takes one step of the watch, which reads this link.</param>
    public ITransport Tap(Action step) => new Branch(this, _copy = new(), step);

    private sealed class Branch(TappedLink trunk, Queue<byte> copy, Action step) : ITransport
    {
        public string Name => trunk.Name;

        public int Read(byte[] buffer, TimeSpan wait)
        {
            step();
            int count = Math.Min(buffer.Length, copy.Count);
            for (int i = 0; i < count; i++)
            {
                buffer[i] = copy.Dequeue();
            }

            return count;
        }

        public void Write(byte[] bytes) => trunk.Write(bytes);

        public void Dispose() => trunk._copy = null;
    }
}
