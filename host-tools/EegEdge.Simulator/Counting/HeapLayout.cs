namespace EegEdge.Simulator.Counting;

/// <summary>Sizes on the interpreter's heap, which a 32-bit chip deals out in blocks of 12 bytes.</summary>
internal static class HeapLayout
{
    /// <summary>An object's header, any one field, or one element of an array of references.</summary>
    public const int BlockBytes = 12;

    private const int ArrayHeaderBytes = 20;

    public static int ObjectBytes(int fields) => BlockBytes * (1 + fields);

    public static int ArrayBytes(int length, int elementBytes) => WholeBlocks(ArrayHeaderBytes + ((long)length * elementBytes));

    public static int StringBytes(int length) => WholeBlocks(BlockBytes + length + 1);

    private static int WholeBlocks(long bytes) => (int)((bytes + BlockBytes - 1) / BlockBytes * BlockBytes);
}
