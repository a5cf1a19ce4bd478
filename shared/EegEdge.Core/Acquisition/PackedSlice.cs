using System;

namespace EegEdge.Core.Acquisition;

/// <summary>
/// One slice of frames, held three times over, each copy a byte further on. A code's three bytes then share one index,
/// and a native copy is far cheaper than the additions that it saves.
/// </summary>
internal sealed class PackedSlice(int frames, int frameBytes)
{
    public readonly int FrameBytes = frameBytes;
    public readonly byte[] High = new byte[frames * frameBytes];
    public readonly byte[] Middle = new byte[frames * frameBytes];
    public readonly byte[] Low = new byte[frames * frameBytes];

    public void Fill(byte[] source, int start)
    {
        int length = High.Length - 2;
        Array.Copy(source, start, High, 0, length);
        Array.Copy(source, start + 1, Middle, 0, length);
        Array.Copy(source, start + 2, Low, 0, length);
    }
}
