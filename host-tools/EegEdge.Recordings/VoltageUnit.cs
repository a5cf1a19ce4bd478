using EegEdge.IO;

namespace EegEdge.Recordings;

internal static class VoltageUnit
{
    public const string Choices = "nV, uV, mV or V";

    /// <summary>How many microvolts one of the unit is; null when it is no voltage.</summary>
    public static double? Microvolts(string unit) => unit.Trim().ToLowerInvariant() switch
    {
        "nv" or "nanovolt" or "nanovolts" => 1e-3,
        "uv" or "µv" or "μv" or "microv" or "uvolt" or "uvolts" or "microvolt" or "microvolts" => 1,

        // The micro sign as Shift JIS, and as UTF-8 that was encoded twice.
        "\u0083êv" or "ƒêv" or "âµv" => 1,
        "mv" or "milliv" or "millivolt" or "millivolts" => 1e3,
        "v" or "volt" or "volts" => 1e6,
        _ => null,
    };

    /// <summary>The spelling that every reader knows; null when the unit is no voltage.</summary>
    public static string? Symbol(string unit) => Microvolts(unit) switch
    {
        null => null,
        < 1 => "nV",
        1 => "uV",
        1e3 => "mV",
        _ => "V",
    };

    /// <summary>The warning for channels that have no unit.</summary>
    public static string Assumption(IEnumerable<string> labels, SettingNames names) =>
        $"No unit is given for {Wording.List(labels.Distinct(), 8)}, so microvolts are assumed; state it with {names.Unit}.";
}
