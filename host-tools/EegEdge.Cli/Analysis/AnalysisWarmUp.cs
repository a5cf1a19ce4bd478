using EegEdge.Analysis;

namespace EegEdge.Cli.Analysis;

/// <summary>Has a second core compile the pipeline while the first parses the call.</summary>
internal static class AnalysisWarmUp
{
    private const int Rate = 256;
    private const int Seconds = 8;

    public static void Begin() => new Thread(AnalyseSyntheticSignal) { IsBackground = true }.Start();

    private static void AnalyseSyntheticSignal()
    {
        float[] sawtooth = new float[Rate * Seconds];
        for (int sample = 0; sample < sawtooth.Length; sample++)
        {
            sawtooth[sample] = sample % 37;
        }

        var detector = new SeizureDetector();
        ResultJson.Write(TextWriter.Null, detector.AnalyzeMicrovolts([.. detector.Derivations.Select(_ => sawtooth)], Rate));
    }
}
