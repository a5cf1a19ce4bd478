namespace EegEdge.Core.Dsp;

/// <summary>
/// At 200 Hz: (1 - z^-4)(1 + 79/128 z^-1 + z^-2) / (1 - 251/256 z^-1), scaled by 229/256 to the resampling form's gain.
/// </summary>
internal sealed class NativeConditioner : Conditioner
{
    public override void Run(int[] state, int[] codes, int[] odd, int pair)
    {
        int x1 = state[Comb], x2 = state[Comb + 1], x3 = state[Comb + 2], x4 = state[Comb + 3];

        // The products pass 32 bits at full scale.
        long d1 = state[LastDifference], d2 = state[DifferenceBefore], y = state[Integrator];

        // Two samples a turn halve the shifting of the delay lines.
        for (int i = 0, end = codes.Length; i < end; i += 2, pair++)
        {
            int first = codes[i], second = codes[i + 1];
            long d = first - x4;
            y += d + d2 + (((d1 * 158) - (y * 5)) >> 8);
            state[pair] = (int)((y * 229) >> 14);
            d2 = second - x3;
            y += d2 + d1 + (((d * 158) - (y * 5)) >> 8);
            odd[pair] = (int)((y * 229) >> 14);
            d1 = d2;
            d2 = d;
            x4 = x2;
            x3 = x1;
            x2 = first;
            x1 = second;
        }

        state[Comb] = x1;
        state[Comb + 1] = x2;
        state[Comb + 2] = x3;
        state[Comb + 3] = x4;
        state[LastDifference] = (int)d1;
        state[DifferenceBefore] = (int)d2;
        state[Integrator] = (int)y;
    }
}
