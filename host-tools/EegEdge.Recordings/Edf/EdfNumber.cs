using System.Globalization;

namespace EegEdge.Recordings.Edf;

/// <summary>A number in a header, which has eight characters and no exponent.</summary>
internal static class EdfNumber
{
    public const double Largest = 9_999_999;

    private const int Width = 8;

    /// <summary>The closest number in the given direction that fits. The value must be within <see cref="Largest"/> of zero.</summary>
    public static double Round(double value, MidpointRounding direction = MidpointRounding.ToEven)
    {
        for (int decimals = Width - 2; ; decimals--)
        {
            double rounded = (double)Math.Round((decimal)value, decimals, direction);
            if (decimals == 0 || Format(rounded).Length <= Width)
            {
                return rounded;
            }
        }
    }

    public static bool Fits(double value) => Math.Abs(value) <= Largest && Round(value) == value;

    public static string Format(double value) => ((decimal)value).ToString("0.######", CultureInfo.InvariantCulture);
}
