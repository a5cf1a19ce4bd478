using EegEdge.Core;

namespace EegEdge.Reports.Charts;

/// <summary>The colours of the charts. Each scale also darkens as it rises, so that it can be read without its hues.</summary>
internal static class Palette
{
    public const string Ink = "#1c2733";
    public const string Quiet = "#5b6876";
    public const string Grid = "#e1e6eb";
    public const string Accent = "#2563a8";
    public const string Alarm = "#fde3e1";
    public const string Seizure = "#6b3fa0";

    /// <summary>For the code letters U, W, X, Y and Z.</summary>
    public static IReadOnlyList<string> Letters { get; } = ["#e6eef7", "#b3cdea", "#6fa1d6", "#2f6cb3", "#12335f"];

    public static string Of(RiskLevel level) => level switch
    {
        RiskLevel.Normal => "#8fd3b6",
        RiskLevel.Low => "#d3dc7c",
        RiskLevel.Medium => "#f09a3e",
        RiskLevel.High => "#dd4b39",
        RiskLevel.VeryHigh => "#8f1537",
        _ => "#b4bcc5",
    };
}
