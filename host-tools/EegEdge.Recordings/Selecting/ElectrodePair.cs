namespace EegEdge.Recordings.Selecting;

/// <summary>The two points that a label says its voltage was measured between, in one spelling.</summary>
internal sealed record ElectrodePair(string Positive, string Negative)
{
    /// <summary>The recorder's common reference, which a label that names one electrode implies.</summary>
    public const string Common = "REF";

    private static readonly char[] Separators =
        [' ', '-', '_', ':', '/', '.', '–', '—', '−', '(', ')', '+', '[', ']', '\t', '\u00A0'];

    /// <summary>The negative side is a reference, so the signal stands for its positive electrode.</summary>
    public bool IsReferential => Negative
        is Common or "LE" or "RE" or "AV" or "AVG" or "AR" or "CAR" or "A1" or "A2" or "A12" or "A1A2" or "M1M2" or "M1" or "M2"
        or "G2" or "CS2";

    /// <summary>Null for a label that names no electrodes.</summary>
    public static ElectrodePair? Parse(string label)
    {
        ReadOnlySpan<string> words = label.ToUpperInvariant().Split(Separators, StringSplitOptions.RemoveEmptyEntries);
        if (words is [var kind, _, ..] && IsNotEeg(kind))
        {
            return null;
        }

        // EEG, POL, Ch and the like say what the signal is, and not where it was measured.
        if (words is [var first, var second, ..] && (first == "EEG" || (first != Common && !IsSite(first) && IsSite(second))))
        {
            words = words[1..];
        }

        // Exporters number a repeated label: T8-P8-0, T8-P8-1.
        if (words is [_, _, [>= '0' and <= '9']])
        {
            words = words[..^1];
        }

        return words switch
        {
            // Linked ears or mastoids: F7-A1/A2, F7-(M1+M2)/2.
            [var positive, var one, var other, .. var rest] when rest is [] or ["2"] && Linked(one, other) is { } linked =>
                new(Spell(positive), linked),
            [var only] => new(Spell(only), Common),
            [_, [>= '0' and <= '9', ..] and not ("01" or "02")] => new(string.Concat(words), Common),
            [var positive, "EEG"] => new(Spell(positive), Common),
            [var positive, var negative] => new(Spell(positive), Spell(negative)),
            [var positive, "EEG", var negative] => new(Spell(positive), Spell(negative)),
            [var positive, var negative, Common] => new(Spell(positive), Spell(negative)),
            _ => null,
        };
    }

    // Consumer headsets also give each electrode its band powers and its contact quality.
    private static bool IsNotEeg(string kind) =>
        kind is "ECG" or "EKG" or "EMG" or "EOG" or "DELTA" or "THETA" or "ALPHA" or "BETA" or "GAMMA" or "POW" or "HSI" or "CQ" or "EQ";

    private static string? Linked(string one, string other) => (one, other) switch
    {
        ("A1", "A2") or ("A2", "A1") => "A1A2",
        ("M1", "M2") or ("M2", "M1") => "M1M2",
        _ => null,
    };

    private static bool IsSite(string name) => Spell(name) is [>= 'A' and <= 'Z', .., 'Z' or (>= '0' and <= '9')];

    private static string Spell(string name) => name switch
    {
        // The 10-10 system renamed four of the 10-20 sites.
        "T3" => "T7",
        "T4" => "T8",
        "T5" => "P7",
        "T6" => "P8",

        // A zero typed for the letter, as in some CHB-MIT files.
        "01" => "O1",
        "02" => "O2",
        "REFERENCE" => Common,
        ['E', 'E', 'G', >= 'A' and <= 'Z', _, ..] => Spell(name[3..]),
        _ => name,
    };
}
