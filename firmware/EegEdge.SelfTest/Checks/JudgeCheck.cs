using EegEdge.Core;
using EegEdge.Core.Detection;
using EegEdge.Core.Features;
using EegEdge.SelfTest.Bench;

namespace EegEdge.SelfTest.Checks;

/// <summary>
/// Synthetic features straight to verdicts, which is cheap enough to cover minutes: the baseline settles, a seizure freezes it,
/// a channel is lost, and a long silence makes it forget.
/// </summary>
internal sealed class JudgeCheck(bool isReleasedModel) : Check(isReleasedModel ? "judge version 1" : "judge version 2")
{
    private const int SeizureStart = 40;
    private const int SeizureEnd = 56;
    private const int SilenceStart = 70;
    private const int SilenceEnd = 225;
    private const int Epochs = 240;

    private int _noise = 1;

    protected override void Run(Checksum checksum)
    {
        _noise = 1;
        var model = Model.Load(isReleasedModel ? ReleasedModel.Bytes() : BuiltInModel.Bytes());
        var judge = new EpochJudge(model) { Sensitivity = 2 };
        int[][] features = new int[model.ChannelCount][];
        for (int epoch = 0; epoch < Epochs; epoch++)
        {
            if (epoch is >= SilenceStart and < SilenceEnd)
            {
                judge.GiveUp(EpochQuality.FramesLost, 0);
                continue;
            }

            for (int channel = 0; channel < features.Length; channel++)
            {
                features[channel] = Measure(isSeizure: channel < 2 && epoch is >= SeizureStart and < SeizureEnd);
                judge.Report.Channels[channel] = channel == 3 && epoch % 7 == 0 ? ChannelQuality.LeadOff : ChannelQuality.Good;
            }

            judge.Begin(features, 0);
            while (!judge.Step())
            {
            }

            checksum.Add(judge.Report.Score);
            checksum.Add((int)judge.Report.Level);
            checksum.Add(judge.Report.IsAlarm ? 1 : 0);
        }
    }

    /// <summary>Roughly the proportions of real EEG. A seizure is larger, rhythmic, and has less slow drift.</summary>
    private int[] Measure(bool isSeizure)
    {
        int slope = isSeizure ? 3000 : 500;
        int[] features = new int[Feature.Count];
        features[Feature.Slope] = Vary(slope);
        features[Feature.D2] = Vary(slope / 28);
        features[Feature.D3] = Vary(slope / 12);
        features[Feature.FastSlope] = Vary(slope / 4);
        features[Feature.Burst] = Vary(slope / 3);
        features[Feature.Drift] = Vary(isSeizure ? slope / 6 : slope);
        features[Feature.Rhythm] = Vary(isSeizure ? 65 : 25);
        features[Feature.Alpha] = Vary(4);
        features[Feature.Wavelet + WaveFeature.DurationCovariance] = Vary(isSeizure ? 250 : 450);
        for (int word = Feature.RisingBits; word < Feature.Count; word++)
        {
            features[word] = Next() >>> 2;
        }

        return features;
    }

    /// <summary>By up to an eighth either way.</summary>
    private int Vary(int value) => value * (224 + (Next() >>> 26)) / 256;

    private int Next() => _noise = (_noise * 1664525) + 1013904223;
}
