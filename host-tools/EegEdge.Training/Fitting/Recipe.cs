using EegEdge.Core;
using EegEdge.Core.Dsp;
using EegEdge.Core.Models;

namespace EegEdge.Training.Fitting;

public enum ClassifierKind
{
    /// <summary>The SVD and the LS-SVM, and then a forest.</summary>
    Forest,

    /// <summary>The SVD and the LS-SVM alone.</summary>
    LsSvm,
}

/// <summary>What the user chooses about a model.</summary>
public sealed record Recipe(string[] Derivations, FrontEnd FrontEnd)
{
    /// <summary>Four temporal derivations, which fit a headband.</summary>
    public static Recipe Default { get; } = new(["F7-T7", "T7-P7", "F8-T8", "T8-P8"], FrontEnd.Wavelet);

    public Wavelet Wavelet { get; init; } = Wavelet.Db2;

    public ThresholdRule Rule { get; init; } = ThresholdRule.Minimax;

    public ThresholdMode Mode { get; init; } = ThresholdMode.Soft;

    public ClassifierKernel Kernel { get; init; } = ClassifierKernel.Rbf;

    public ClassifierKind Classifier { get; init; }

    internal FrontEndSettings Settings => new(FrontEnd, Wavelet, Rule, Mode);

    /// <summary>The choices that a model was trained with.</summary>
    public static Recipe Of(Model model) => new(model.Derivations, model.FrontEnd)
    {
        Wavelet = model.Settings.Wavelet,
        Rule = model.Settings.Rule,
        Mode = model.Settings.Mode,
        Kernel = model.Weights.Kernel,
        Classifier = model.Weights.Forest is null ? ClassifierKind.LsSvm : ClassifierKind.Forest,
    };

    public bool Matches(Recipe other) =>
        Derivations.SequenceEqual(other.Derivations) && this with { Derivations = other.Derivations } == other;
}
