using EegEdge.Core;
using EegEdge.Core.Models;
using EegEdge.SelfTest.Bench;

namespace EegEdge.SelfTest.Checks;

/// <summary>Frames to verdicts with the built-in weights, through short and long losses and a loose electrode.</summary>
internal sealed class PipelineCheck(FrontEnd frontEnd, ClassifierKernel kernel, int rate)
    : Check("pipeline " + rate.ToString() + " Hz " + FeatureCheck.NameOf(frontEnd) + (kernel == ClassifierKernel.Rbf ? " rbf" : " linear"))
{
    private const int EpochsPerActivity = 3;

    protected override void Run(Checksum checksum)
    {
        Model model = BenchModels.BuiltInWith(frontEnd, kernel);

        // Inputs wired as pairs and inputs with a common reference are decoded by different kernels.
        string[] electrodes = kernel == ClassifierKernel.Rbf ? model.Derivations : new[] { "F7", "T7", "P7", "F8", "T8", "P8" };
        int[] offsets = new int[electrodes.Length];
        for (int input = 0; input < offsets.Length; input++)
        {
            offsets[input] = 3 * input;
        }

        byte[] frame = new byte[3 * offsets.Length];
        var pipeline = new Pipeline(model, Montage.Resolve(model.Derivations, electrodes, offsets, "CZ"), frame.Length, rate);
        var wearer = new BenchWearer(rate);
        int framesPerActivity = EpochsPerActivity * Timing.EpochSeconds * rate;
        for (int number = 0; number < ((int)BenchActivity.Flat + 1) * framesPerActivity; number++)
        {
            wearer.Activity = (BenchActivity)(number / framesPerActivity);
            int lost = number == rate ? 5 : number == (2 * framesPerActivity) + rate ? rate / 2 : 0;
            pipeline.AddLostFrames(lost);
            number += lost;
            if (number == framesPerActivity + rate)
            {
                pipeline.MarkLeadOff(1);
            }

            for (int input = 0; input < offsets.Length; input++)
            {
                BenchChip.WriteCode(wearer.Code(number, input), frame, offsets[input]);
            }

            pipeline.AddFrame(frame);
            Drain(pipeline, checksum);
        }
    }

    private static void Drain(Pipeline pipeline, Checksum checksum)
    {
        for (StepResult result = pipeline.Step(); result != StepResult.Idle; result = pipeline.Step())
        {
            if (result == StepResult.EpochReady)
            {
                EpochReport report = pipeline.Report;
                checksum.Add(report.Index);
                checksum.Add((int)report.Level);
                checksum.Add(report.Score);
                checksum.Add((int)report.SvdLevel);
                checksum.Add(report.IsAlarm ? 1 : 0);
                checksum.Add((int)report.Quality);
                checksum.Add(report.FramesLost);
                checksum.Add(report.Letters);
            }
        }
    }
}
