namespace EegEdge.Core.Detection;

/// <summary>Saturation, and logarithms and powers of two from short polynomials.</summary>
internal static class FixedMath
{
    /// <summary>Holds a value within the limit on either side of zero.</summary>
    public static int Saturate(long value, int limit) => value > limit ? limit : value < -limit ? -limit : (int)value;

    /// <summary>log2 of a positive number in Q8, within 0.012.</summary>
    public static int Log2(int value)
    {
        int exponent = 0;
        for (int step = 16; step > 0; step >>= 1)
        {
            if (value >> (exponent + step) != 0)
            {
                exponent += step;
            }
        }

        int fraction = (int)(((long)value << 12) >> exponent) - 4096;
        int bow = (((fraction * (4096 - fraction)) >> 12) * 1420) >> 12;
        return (exponent << 8) + ((fraction + bow + 8) >> 4);
    }

    /// <summary>2^-x in Q14, within 0.3%, for x in Q8 and not below zero.</summary>
    public static int Exp2Negative(int x)
    {
        int whole = x >> 8, fraction = x & 255;
        return whole > 14 ? 0 : (16384 - ((fraction * (10996 - ((fraction * 2804) >> 8))) >> 8)) >> whole;
    }
}
