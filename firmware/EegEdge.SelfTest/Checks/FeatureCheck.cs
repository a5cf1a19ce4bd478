using EegEdge.Core;
using EegEdge.Core.Dsp;
using EegEdge.Core.Features;
using EegEdge.SelfTest.Bench;

namespace EegEdge.SelfTest.Checks;

/// <summary>Every feature of one channel, which shows a kernel's smallest difference where a risk level would hide it.</summary>
internal sealed class FeatureCheck(FrontEndSettings settings, int rate) : Check(Describe(settings, rate))
{
    protected override void Run(Checksum checksum)
    {
        var wearer = new BenchWearer(rate);
        var channel = new ChannelAnalyzer(settings, rate);
        int[] codes = new int[rate / Timing.SlicesPerSecond];
        int frame = 0;
        for (BenchActivity activity = BenchActivity.Rest; activity <= BenchActivity.Flat; activity++)
        {
            wearer.Activity = activity;
            for (int slice = 0; slice < Timing.SlicesPerEpoch; slice++)
            {
                for (int i = 0; i < codes.Length; i++)
                {
                    codes[i] = wearer.Code(frame++, 0);
                }

                channel.Accept(codes, isRailed: activity == BenchActivity.FullScale);
                while (!channel.Step())
                {
                }
            }

            checksum.Add((int)channel.QualityOf(0));
            foreach (int feature in channel.CopyFeatures())
            {
                checksum.Add(feature);
            }
        }
    }

    /// <summary>The name of a front end. An enum's ToString gives a number on the interpreter.</summary>
    public static string NameOf(FrontEnd frontEnd) =>
        frontEnd == FrontEnd.Wavelet ? "wavelet" : frontEnd == FrontEnd.Morphology ? "morphology" : "both";

    private static string Describe(FrontEndSettings settings, int rate) =>
        "features " + rate.ToString() + " Hz " + NameOf(settings.FrontEnd)
        + (settings.Wavelet == Wavelet.Haar ? " haar" : " db2")
        + (settings.Rule == ThresholdRule.Minimax ? " minimax" : " sqtwolog")
        + (settings.Mode == ThresholdMode.Hard ? " hard" : " soft");
}
