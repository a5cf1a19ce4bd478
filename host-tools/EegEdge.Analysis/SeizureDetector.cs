using EegEdge.Core;
using EegEdge.Recordings;

namespace EegEdge.Analysis;

/// <summary>Gives the epochs and alarms that a device would have given. Each call starts afresh, and threads may share one.</summary>
/// <param name="model">Null for the built-in model.</param>
public sealed class SeizureDetector(Model? model = null)
{
    private readonly Model _model = model ?? ModelFile.Load(null);

    /// <summary>The signals that the model reads, such as F7-T7, in order.</summary>
    public IReadOnlyList<string> Derivations => _model.Derivations;

    /// <inheritdoc cref="Pipeline.Sensitivity"/>
    public int Sensitivity { get; init; }

    /// <summary>Analyses a recording, as a stream.</summary>
    /// <param name="channels">
    /// The signals that stand in for the <see cref="Derivations"/>, one for each. Null finds the derivations by their names.
    /// </param>
    /// <exception cref="InvalidDataException">A signal is missing or cannot be read, or its rate is not from 50 to 50,000 Hz.</exception>
    public RecordingResult Analyze(Recording recording, IReadOnlyList<string>? channels = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(recording);
        RequireOneForEachDerivation(channels?.Count ?? Derivations.Count, nameof(channels));
        return Analyzer.Analyze(recording.Select(Derivations, channels), _model, sensitivity: Sensitivity, cancellation: cancellation);
    }

    /// <summary>Analyses signals that are in memory. Offsets and mains need not be removed first.</summary>
    /// <param name="microvolts">A row for each of the <see cref="Derivations"/>, all of one length.</param>
    /// <param name="rate">Samples a second, from 50 to 50,000.</param>
    public RecordingResult AnalyzeMicrovolts(float[][] microvolts, double rate, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(microvolts);
        RequireOneForEachDerivation(microvolts.Length, nameof(microvolts));
        ArgumentOutOfRangeException.ThrowIfLessThan(rate, Signals.SampleBlocks.LowestRate);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(rate, Signals.SampleBlocks.HighestRate);
        return Analyze(MemoryRecording.Of("the signal", Derivations, rate, microvolts), channels: null, cancellation);
    }

    private void RequireOneForEachDerivation(int count, string parameter)
    {
        if (count != Derivations.Count)
        {
            throw new ArgumentException($"Give one signal for each of {string.Join(", ", Derivations)}, in that order.", parameter);
        }
    }
}
