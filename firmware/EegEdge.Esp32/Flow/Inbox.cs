namespace EegEdge.Esp32.Flow;

/// <summary>Carries bytes from the runtime's event thread to the loop.</summary>
/// <remarks>There is no lock for the loop to wait on: each thread moves only its own index, and only after copying.</remarks>
internal sealed class Inbox(int capacity)
{
    // One slot stays empty, so that equal indices always mean that nothing is waiting.
    private readonly byte[] _ring = new byte[capacity + 1];
    private int _putAt;
    private int _takeAt;

    /// <summary>Adds all of the bytes, or none if they do not fit.</summary>
    public bool TryPut(byte[] data)
    {
        int waiting = (_putAt - _takeAt + _ring.Length) % _ring.Length;
        if (waiting + data.Length >= _ring.Length)
        {
            return false;
        }

        int beforeWrap = Least(data.Length, _ring.Length - _putAt);
        System.Array.Copy(data, 0, _ring, _putAt, beforeWrap);
        System.Array.Copy(data, beforeWrap, _ring, 0, data.Length - beforeWrap);
        _putAt = (_putAt + data.Length) % _ring.Length;
        return true;
    }

    /// <summary>Moves some of the waiting bytes into the buffer and returns how many; 0 only if none wait.</summary>
    public int Take(byte[] buffer)
    {
        int putAt = _putAt;
        if (putAt == _takeAt)
        {
            return 0;
        }

        int count = Least(buffer.Length, (putAt > _takeAt ? putAt : _ring.Length) - _takeAt);
        System.Array.Copy(_ring, _takeAt, buffer, 0, count);
        _takeAt = (_takeAt + count) % _ring.Length;
        return count;
    }

    private static int Least(int a, int b) => a < b ? a : b;
}
