namespace EegEdge.Core.Dsp;

/// <summary>
/// At 250 Hz: (1 - z^-5)(1 - z^-1/8 + z^-2) / (1 - 63/64 z^-1), then linear interpolation of five samples to four.
/// Mains has to go first: interpolating 60 Hz would leave an image at 10 Hz, in the middle of the EEG.
/// </summary>
internal sealed class ResamplingConditioner : Conditioner
{
    public override void Run(int[] state, int[] codes, int[] odd, int pair)
    {
        int x0 = state[Comb], x1 = state[Comb + 1], x2 = state[Comb + 2], x3 = state[Comb + 3], x4 = state[Comb + 4];
        int d3 = state[DifferenceBefore], d4 = state[LastDifference], y4 = state[Integrator];
        int i = 0, end = codes.Length;

        // Unrolled over one turn of the comb, so that its delay line is five locals that never shift.
        do
        {
            int d0 = codes[i] - x0;
            int y0 = y4 - (y4 >> 6) + d0 - (d4 >> 3) + d3;
            int d1 = codes[i + 1] - x1;
            int y1 = y0 - (y0 >> 6) + d1 - (d0 >> 3) + d4;
            int d2 = codes[i + 2] - x2;
            int y2 = y1 - (y1 >> 6) + d2 - (d1 >> 3) + d0;
            d3 = codes[i + 3] - x3;
            int y3 = y2 - (y2 >> 6) + d3 - (d2 >> 3) + d1;
            d4 = codes[i + 4] - x4;
            y4 = y3 - (y3 >> 6) + d4 - (d3 >> 3) + d2;
            x0 += d0;
            x1 += d1;
            x2 += d2;
            x3 += d3;
            x4 += d4;

            state[pair] = y0 >> 6;
            odd[pair] = ((y1 * 3) + y2) >> 8;
            state[pair + 1] = (y2 + y3) >> 7;
            odd[pair + 1] = (y3 + (y4 * 3)) >> 8;
            pair += 2;
        }
        while ((i += 5) < end);

        state[Comb] = x0;
        state[Comb + 1] = x1;
        state[Comb + 2] = x2;
        state[Comb + 3] = x3;
        state[Comb + 4] = x4;
        state[DifferenceBefore] = d3;
        state[LastDifference] = d4;
        state[Integrator] = y4;
    }
}
