using EegEdge.Core;
using EegEdge.Core.Acquisition;
using EegEdge.Core.Dsp;
using EegEdge.Core.Features;
using EegEdge.Simulator.Counting;
using EegEdge.Simulator.Runs;

namespace EegEdge.Simulator.Budgeting;

/// <param name="IlPerSample">For each channel at 200 Hz.</param>
public sealed record StageCost(string Stage, double IlPerSample);

/// <summary>Counts the pipeline's instructions from frame bytes to risk level, apart from the driver and the links.</summary>
internal static class PipelineCost
{
    private const int Epochs = 8;
    private const int BytesPerCode = 3;
    private const string Classifier = "Classifier and alarm";
    private const string Features = "Other features";

    /// <summary>In the order that the signal passes through them.</summary>
    private static readonly (string Name, Type[] Types)[] Stages =
    [
        ("Queue and unpack", [typeof(FrameQueue), typeof(Bridging), typeof(DerivationDecoder)]),
        ("Mains, DC and resampling", [typeof(Conditioner)]),
        ("Wavelets and threshold", [typeof(FinestLevel), typeof(WaveletLevel), typeof(WaveletBank), typeof(NoiseTracker)]),
        ("Morphology", [typeof(Occo), typeof(SlidingMinimum)]),
        ("The seven features", [typeof(WaveMeter), typeof(HalfWaveFinder)]),
        (Features, []),
        ("Code words and SVD level", [typeof(CodeConverter), typeof(SvdLevel)]),
        (Classifier, []),
        ("Cutting it into steps", [typeof(Pipeline), typeof(ChannelAnalyzer)]),
    ];

    public static StageCost[] Measure(Scenario scenario, Stress stress)
    {
        var counts = Counted.Run(() => Count(scenario, stress));
        double samples = Epochs * Timing.SamplesPerEpoch * scenario.Model.ChannelCount;
        var byStage = counts.ToLookup(count => StageOf(typeof(Pipeline).Assembly.GetType(count.Type, throwOnError: true)!));
        return [.. Stages.Select(stage => new StageCost(stage.Name, byStage[stage.Name].Sum(count => count.Instructions) / samples))];
    }

    private static string StageOf(Type type) => Array.Find(Stages, stage => stage.Types.Any(type.IsAssignableTo)).Name
        ?? (type.Namespace == typeof(Feature).Namespace ? Features : Classifier);

    private static MethodCount[] Count(Scenario scenario, Stress stress)
    {
        var (board, model) = (scenario.Board, scenario.Model);
        int[] offsets = [.. Enumerable.Range(0, board.InputCount).Select(input => BytesPerCode * input)];
        byte[] frame = new byte[BytesPerCode * board.InputCount];
        ushort[] words = new ushort[(frame.Length + 1) / 2];
        var montage = Montage.Resolve(model.Derivations, board.Electrodes, offsets, board.Reference);
        var pipeline = new Pipeline(model, montage, frame.Length, board.SampleRate);
        var tally = new Tally();
        int framesPerSlice = board.SampleRate / Timing.SlicesPerSecond, frames = 0;
        foreach (int[] codes in StressSignal.Frames(board, stress).Take(Epochs * Timing.EpochSeconds * board.SampleRate))
        {
            for (int i = 0; i < frame.Length; i++)
            {
                frame[i] = (byte)(codes[i / BytesPerCode] >> (16 - (8 * (i % BytesPerCode))));
            }

            Buffer.BlockCopy(frame, 0, words, 0, frame.Length);
            using var counting = tally.Collect();
            pipeline.Queue.Add(words);

            // As in the firmware, which steps until there is nothing to do and then waits for more frames.
            for (bool hasWork = ++frames % framesPerSlice == 0; hasWork;)
            {
                hasWork = pipeline.Step() != StepResult.Idle;
            }
        }

        return [.. tally.ByMethod];
    }
}
