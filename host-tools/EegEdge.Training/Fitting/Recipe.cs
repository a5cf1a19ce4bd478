using EegEdge.Core;
using EegEdge.Core.Dsp;
using EegEdge.Core.Models;

namespace EegEdge.Training.Fitting;

/// <summary>What the user chooses about a model.</summary>
internal sealed record Recipe(string[] Derivations, FrontEnd FrontEnd)
{
    /// <summary>Four temporal derivations, which fit a headband.</summary>
    public static Recipe Default { get; } = new(["F7-T7", "T7-P7", "F8-T8", "T8-P8"], FrontEnd.Wavelet);

    public ClassifierKernel Kernel { get; init; } = ClassifierKernel.Rbf;

    public FrontEndSettings Settings => new(FrontEnd);
}
