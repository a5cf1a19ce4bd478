namespace EegEdge.Core.Dsp;

/// <summary>A level of the Haar wavelet. The approximation keeps its input's range, and the round trip has no delay.</summary>
internal sealed class HaarLevel(int region, int pairs, int[] scratch) : WaveletLevel
{
    public override void Split(int[] state, int[] signal, int[] approximation)
    {
        int[] details = scratch;
        int sum = 0, threshold = Threshold, shrinkage = Shrinkage;
        for (int n = 0, end = pairs; n < end; n++)
        {
            int even = signal[n + n];
            int detail = signal[n + n + 1] - even;
            approximation[n] = even + (detail >> 1);
            int size = detail < 0 ? -detail : detail;
            sum += size;
            details[n] = size <= threshold ? 0 : detail < 0 ? detail + shrinkage : detail - shrinkage;
        }

        state[region + DetailSum] += sum;
    }

    public override void Merge(int[] state, int[] approximation, int[] signal)
    {
        int[] details = scratch;
        for (int n = 0, end = pairs; n < end; n++)
        {
            int detail = details[n];
            int even = approximation[n] - (detail >> 1);
            signal[n + n] = even;
            signal[n + n + 1] = even + detail;
        }
    }
}
