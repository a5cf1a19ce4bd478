namespace EegEdge.Core.Models;

internal enum ClassifierKernel
{
    /// <summary>The dot product with a prototype.</summary>
    Linear,

    /// <summary>2^-d² for the distance d to a prototype. The kernel's width is folded into the projection.</summary>
    Rbf,
}

/// <summary>The quantised SVD projection and fixed-size LS-SVM.</summary>
internal sealed class ClassifierWeights
{
    public const int MostComponents = 32;
    public const int MostPrototypes = 256;

    /// <summary>Which features of each channel are inputs. <see cref="Detection.InputPool"/> gives their order.</summary>
    public int[] Features { get; init; } = new int[0];

    /// <summary>How many of the first features are also given channel by channel, so that a model can learn one person's focus.</summary>
    public int LocalFeatures { get; init; }

    /// <summary>Q12 within 16 bits; a row of inputs for each component.</summary>
    public int[] Projection { get; init; } = new int[0];

    /// <summary>Q8; added to each component, which centres it.</summary>
    public int[] Offsets { get; init; } = new int[0];

    public ClassifierKernel Kernel { get; init; }

    /// <summary>Q8 within 16 bits; a row of components for each prototype.</summary>
    public int[] Prototypes { get; init; } = new int[0];

    /// <summary>Thousandths of score for each prototype, within 24 bits.</summary>
    public int[] Alphas { get; init; } = new int[0];

    /// <summary>Thousandths of score.</summary>
    public int Bias { get; init; }
}
