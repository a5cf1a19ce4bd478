using System.Numerics;
using System.Text.RegularExpressions;

namespace EegEdge.Simulator.Signals;

/// <summary>Roughly where a 10-20 electrode lies, from -1 to 1: X from the left ear to the right, Y from the back to the brow.</summary>
internal static partial class ScalpPosition
{
    /// <summary>A name that says nothing of its place is put at the crown.</summary>
    public static Vector2 Of(string electrode)
    {
        var parts = RowAndNumber().Match(electrode switch { "T3" => "T7", "T4" => "T8", "T5" => "P7", "T6" => "P8", _ => electrode });
        float y = parts.Groups[1].Value switch
        {
            "FP" => 0.95f,
            "AF" => 0.75f,
            "F" => 0.55f,
            "FC" or "FT" => 0.28f,
            "CP" or "TP" => -0.28f,
            "P" => -0.55f,
            "PO" => -0.75f,
            "O" => -0.95f,
            _ => 0,
        };

        // Odd numbers count outwards on the left, and even ones on the right.
        int number = int.TryParse(parts.Groups[2].Value, out int parsed) ? parsed : 0;
        float outwards = Math.Min((number + 1) / 2, 5) / 4f;
        return new(number % 2 == 0 ? outwards : -outwards, y);
    }

    [GeneratedRegex("^([A-Z]+?)(Z|[0-9]{1,2})$")]
    private static partial Regex RowAndNumber();
}
