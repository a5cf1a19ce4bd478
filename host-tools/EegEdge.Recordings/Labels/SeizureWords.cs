namespace EegEdge.Recordings.Labels;

internal enum SeizureMention
{
    None,

    /// <summary>A seizure, or its beginning.</summary>
    Onset,
    End,
}

/// <summary>Tells whether an annotation or an event type marks a seizure.</summary>
internal static class SeizureWords
{
    private static readonly HashSet<string> Seizure =
    [
        "seizure", "seizures", "seiz", "sz", "ictal", "convulsion", "crise", "crisis", "crisi", "anfall", "aanval",

        // The seizure types of the Temple University corpus.
        "fnsz", "gnsz", "spsz", "cpsz", "absz", "tnsz", "cnsz", "tcsz", "atsz", "mysz",
    ];

    private static readonly HashSet<string> End =
        ["end", "ends", "ended", "offset", "off", "stop", "stops", "stopped", "over", "fin", "fine", "fim", "ende", "einde"];

    private static readonly HashSet<string> Denial =
        ["no", "non", "anti", "not", "without", "pre", "post", "inter", "before", "after", "kein", "pas", "sans", "sin"];

    public static SeizureMention Classify(string text)
    {
        string[] words = string.Concat(Spaced(text)).ToLowerInvariant().Split(' ', StringSplitOptions.RemoveEmptyEntries);
        int at = Array.FindIndex(words, Seizure.Contains);

        // Only what comes first denies it: "no seizure" is none, and "seizure, no response" is one.
        return at < 0 || words[..at].Any(Denial.Contains) || words.ElementAtOrDefault(at + 1) == "free" ? SeizureMention.None
            : words.Any(End.Contains) ? SeizureMention.End
            : SeizureMention.Onset;
    }

    /// <summary>Leaves letters alone between spaces, and splits "SeizureEnd".</summary>
    private static IEnumerable<string> Spaced(string text) => text.Select((letter, i) =>
        !char.IsLetter(letter) ? " " : i > 0 && char.IsUpper(letter) && char.IsLower(text[i - 1]) ? $" {letter}" : $"{letter}");
}
