using System;

namespace EegEdge.Core;

/// <summary>The board is not wired to an electrode that the model needs.</summary>
public sealed class MontageException(string derivation, string electrode)
    : Exception("The model reads " + derivation + ", but no input of this board is wired to " + electrode + ".")
{
    public string Electrode { get; } = electrode;
}
