namespace EegEdge.Core.Models;

public enum ClassifierKernel
{
    /// <summary>The dot product with a prototype.</summary>
    Linear,

    /// <summary>2^-d² for the distance d to a prototype. The kernel's width is folded into the projection.</summary>
    Rbf,
}

/// <summary>The choice of inputs, and the quantised SVD projection, fixed-size LS-SVM and forest.</summary>
internal sealed class ClassifierWeights
{
    public const int MostComponents = 32;
    public const int MostPrototypes = 256;

    // Fields, because the classifier reads them in every step and a property costs a call. Nothing changes them once they are set.

    /// <summary>Which features of each channel are inputs. <see cref="Detection.InputPool"/> gives their order.</summary>
    public int[] Features = new int[0];

    /// <summary>How many of the first features are also given channel by channel, so that a model can learn one person's focus.</summary>
    public int LocalFeatures;

    /// <summary>For each channel, one that shares an electrode with it, or else itself. Empty in version 1.</summary>
    public int[] Neighbours = new int[0];

    /// <summary>Q12; a row of <see cref="PooledCount"/> for each component.</summary>
    public short[] Projection = new short[0];

    /// <summary>Q8; added to each component, which centres it.</summary>
    public int[] Offsets = new int[0];

    public ClassifierKernel Kernel;

    /// <summary>Q8; a row of components for each prototype.</summary>
    public short[] Prototypes = new short[0];

    /// <summary>Thousandths of score for each prototype, within 24 bits.</summary>
    public int[] Alphas = new int[0];

    /// <summary>Thousandths of score.</summary>
    public int Bias;

    /// <summary>Null where the LS-SVM decides alone, as it always does without a baseline.</summary>
    public Forest? Forest;

    /// <summary>Version 2 brings the baseline, the context and the neighbours together.</summary>
    public bool HasBaseline => Neighbours.Length > 0;

    /// <summary>The inputs that each channel brings to the pool.</summary>
    public int RowLength => HasBaseline ? (2 * Features.Length) + 2 : Features.Length;

    /// <summary>The inputs that one epoch gives.</summary>
    public int PooledCount(int channels) => (2 * RowLength) + (LocalFeatures * channels);

    /// <summary>Those, and with a baseline their context and the LS-SVM's score.</summary>
    public int InputCount(int channels) => HasBaseline ? (2 * PooledCount(channels)) + 1 : PooledCount(channels);
}
