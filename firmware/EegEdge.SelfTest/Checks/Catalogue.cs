using System.Collections;
using EegEdge.Core;
using EegEdge.Core.Dsp;
using EegEdge.Core.Models;
using EegEdge.Firmware.Configuration;

namespace EegEdge.SelfTest.Checks;

/// <summary>Every check, from the kernels up to the whole device.</summary>
internal static class Catalogue
{
    public static Check[] All()
    {
        var checks = new ArrayList { new ModelFileCheck() };
        foreach (int rate in new[] { Timing.StandardFrameRate, Timing.SampleRate })
        {
            for (Wavelet wavelet = Wavelet.Haar; wavelet <= Wavelet.Db2; wavelet++)
            {
                for (ThresholdRule rule = ThresholdRule.Sqtwolog; rule <= ThresholdRule.Minimax; rule++)
                {
                    _ = checks.Add(new FeatureCheck(new FrontEndSettings(FrontEnd.Wavelet, wavelet, rule, ThresholdMode.Hard), rate));
                    _ = checks.Add(new FeatureCheck(new FrontEndSettings(FrontEnd.Wavelet, wavelet, rule, ThresholdMode.Soft), rate));
                }
            }

            _ = checks.Add(new FeatureCheck(new FrontEndSettings(FrontEnd.Morphology), rate));
            _ = checks.Add(new FeatureCheck(new FrontEndSettings(FrontEnd.Both), rate));
        }

        _ = checks.Add(new PipelineCheck(FrontEnd.Wavelet, ClassifierKernel.Rbf, Timing.StandardFrameRate));
        _ = checks.Add(new PipelineCheck(FrontEnd.Wavelet, ClassifierKernel.Linear, Timing.SampleRate));
        _ = checks.Add(new PipelineCheck(FrontEnd.Morphology, ClassifierKernel.Linear, Timing.StandardFrameRate));
        _ = checks.Add(new PipelineCheck(FrontEnd.Both, ClassifierKernel.Rbf, Timing.SampleRate));
        _ = checks.Add(new JudgeCheck(isReleasedModel: true));
        _ = checks.Add(new JudgeCheck(isReleasedModel: false));
        _ = checks.Add(new BootCheck("cascade", ChipLayout.Cascade, DeviceSettings.StandardClockHertz));
        _ = checks.Add(new BootCheck("daisy chain", ChipLayout.DaisyChain, DeviceSettings.SlowClockHertz));
        _ = checks.Add(new StoryCheck());
        return (Check[])checks.ToArray(typeof(Check));
    }
}
