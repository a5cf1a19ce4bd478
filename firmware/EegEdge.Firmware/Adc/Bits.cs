namespace EegEdge.Firmware.Adc;

internal static class Bits
{
    /// <summary>How many bits of a mask of inputs are set.</summary>
    public static int Count(int mask)
    {
        int count = 0;
        for (; mask != 0; mask &= mask - 1)
        {
            count++;
        }

        return count;
    }
}
