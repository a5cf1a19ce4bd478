namespace EegEdge.Core.Models;

/// <summary>
/// Decision trees of one depth, whose leaves add to the LS-SVM's score. A tree is its nodes, level by level, and then its leaves.
/// A node is two bytes: the number of an input, and a threshold. A leaf is one byte. Thresholds and leaves are signed.
/// </summary>
internal sealed class Forest(int depth, byte[] bytes)
{
    public const int MostDepth = 6;
    public const int MostTrees = 1024;

    /// <summary>A node's byte names one of the first so many inputs.</summary>
    public const int MostInputs = 256;

    /// <summary>A threshold is compared with its input shifted right by this, so it moves in eighths of a doubling.</summary>
    public const int ThresholdShift = 5;

    /// <summary>The LS-SVM's score is shifted right by this to become an input.</summary>
    public const int ScoreShift = 2;

    /// <summary>Thousandths of score for each unit of a leaf.</summary>
    public const int LeafUnit = 4;

    public readonly int Depth = depth;
    public readonly byte[] Bytes = bytes;

    public static int TreeBytes(int depth) => (3 << depth) - 2;

    /// <summary>Where in <see cref="Bytes"/> the leaf is that the inputs reach, in the tree that begins at the given byte.</summary>
    public int LeafOf(int tree, int[] inputs)
    {
        byte[] bytes = Bytes;
        int nodes = (1 << Depth) - 1, node = 0;
        while (node < nodes)
        {
            int at = tree + node + node;
            node += node + (inputs[bytes[at]] >> ThresholdShift > (sbyte)bytes[at + 1] ? 2 : 1);
        }

        return tree + nodes + node;
    }
}
