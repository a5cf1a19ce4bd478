namespace EegEdge.SelfTest.Bench;

/// <summary>A running hash in which order matters. It shares no code with the checksums that are under test.</summary>
internal sealed class Checksum
{
    private const int FnvPrime = 16_777_619;

    private int _hash = 1;

    // Multiplying only carries a difference upwards, so the rotation brings it round again.
    public void Add(int value) => _hash = (((_hash << 5) | (_hash >>> 27)) ^ value) * FnvPrime;

    public void Add(byte[] bytes) => Add(bytes, 0, bytes.Length);

    public void Add(byte[] bytes, int start, int count)
    {
        for (int i = start; i < start + count; i++)
        {
            Add(bytes[i]);
        }
    }

    public void Add(string text)
    {
        for (int i = 0; i < text.Length; i++)
        {
            Add(text[i]);
        }
    }

    public override string ToString() => _hash.ToString("X8");
}
