using System.Text.RegularExpressions;
using static EegEdge.Recordings.Labels.SeizureVocabulary;

namespace EegEdge.Recordings.Labels;

internal enum SeizureMention
{
    None,

    /// <summary>Speaks of seizures without marking one: "seizure precautions", "no seizure".</summary>
    Remark,

    /// <summary>A seizure, or its beginning.</summary>
    Onset,
    End,

    /// <summary>An end that does not say of what, such as "offset". It counts only while a seizure is open.</summary>
    BareEnd,
}

/// <summary>Tells whether an annotation or an event type marks a seizure. A note is judged phrase by phrase.</summary>
internal static partial class SeizureWords
{
    /// <summary>Stands for a word with a digit in it, which is a count or an electrode.</summary>
    private const string Numbered = "#";

    private const int LongestNote = 500;

    [GeneratedRegex(@"[,;:()\[\]/!?]|\.\s|\s[-–]+\s")]
    private static partial Regex PhraseBreak { get; }

    // Also splits "SeizureEnd".
    [GeneratedRegex(@"\p{Lu}+(?!\p{Ll})\d*|\p{Lu}?[\p{Ll}\p{Lo}\p{M}]+\d*|\d+")]
    private static partial Regex Word { get; }

    // History of, rule out, and status post.
    [GeneratedRegex(@"\b([hr])/(o)\b|\b(s)/(p)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SlashedAbbreviation { get; }

    public static SeizureMention Classify(string text)
    {
        // SzCORE's types, such as sz_foc_ia_nm, go on in abbreviations.
        if (text.Split('_') is ["sz", "foc" or "gen" or "uo", ..] and not [.., "end" or "offset"])
        {
            return SeizureMention.Onset;
        }

        string[][] phrases = Phrases(text[..Math.Min(text.Length, LongestNote)]);
        int at = Array.FindIndex(phrases, phrase => phrase.Any(IsSeizure));
        return at < 0 ? WithoutSeizureWord([.. phrases.SelectMany(phrase => phrase)]) : WithSeizureWord(phrases, at);
    }

    private static string[][] Phrases(string text)
    {
        string plain = SlashedAbbreviation.Replace(text, "$1$2$3$4").Replace("w/o", "without", StringComparison.OrdinalIgnoreCase);
        return
        [
            .. PhraseBreak.Split(plain)
                .Select(phrase => Word.Matches(phrase).Select(word => Spell(word.Value)).ToArray())
                .Where(words => words.Length > 0),
        ];
    }

    private static string Spell(string word)
    {
        string letters = word.TrimEnd("0123456789".ToCharArray()).ToLowerInvariant();
        bool keepsMeaning = letters.Length == word.Length || IsSeizure(letters) || Onset.Contains(letters) || End.Contains(letters);
        return keepsMeaning ? letters : Numbered;
    }

    private static SeizureMention WithSeizureWord(string[][] phrases, int at)
    {
        string[] phrase = phrases[at];
        int place = Array.FindIndex(phrase, IsSeizure);
        string[] before = phrase[..place], after = phrase[(place + 1)..];
        string[] previousPhrase = at > 0 ? Telling(phrases[at - 1]) : [];
        string[] nextPhrase = at + 1 < phrases.Length ? Telling(phrases[at + 1]) : [];
        bool isForeign = ForeignSeizure.Contains(phrase[place]);

        if (IsDenied(before) || IsHeadingOfHistory(previousPhrase) || IsNo(nextPhrase))
        {
            return SeizureMention.Remark;
        }

        bool isEnd = BeginsWithEnd(Telling(after) is { Length: > 0 } rest ? rest : nextPhrase) || ClosesWithEnd(after) ||
            LeadsWithEnd(Telling(before), isForeign) || IsEndAlone(previousPhrase);
        if (isEnd && !phrase.Any(Onset.Contains) && !phrases.Any(IsOverPlace))
        {
            return SeizureMention.End;
        }

        return IsTopic(after, isForeign) ? SeizureMention.Remark : SeizureMention.Onset;
    }

    private static SeizureMention WithoutSeizureWord(string[] words)
    {
        bool isClinical = words.Any(Clinical.Contains);
        string[] telling = [.. Telling(words).Where(word => !Place.Contains(word))];

        // A recording starts too, so without a clinical word only "onset" will do. What follows a preposition is detail.
        string[] mark = [.. telling.SkipWhile(word => word == "of").TakeWhile((word, i) => i == 0 || !IsDetail(word))];
        return mark switch
        {
            ["onset" or "ons"] => SeizureMention.Onset,
            [var word] when isClinical && Onset.Contains(word) => SeizureMention.Onset,
            [_] or [_, "of"] when isClinical && BeginsWithEnd(mark[..1]) && !IsOverPlace(words) => SeizureMention.End,
            ["over"] when !IsOverPlace(words) => SeizureMention.BareEnd,
            [var word] when End.Contains(word) => SeizureMention.BareEnd,
            ["end", "of"] when words.Contains("event") => SeizureMention.BareEnd,
            _ => SeizureMention.None,
        };
    }

    private static bool IsSeizure(string word) => Seizure.Contains(word) || ForeignSeizure.Contains(word);

    private static bool IsDetail(string word) => word != "of" && Preposition.Contains(word);

    private static bool IsOverPlace(string[] words) =>
        words.SkipWhile(word => word != "over").ElementAtOrDefault(1) is { } next && (next is Numbered or "the" || Place.Contains(next));

    private static string[] Telling(string[] words) =>
        Array.FindAll(words, word => word != Numbered && !Filler.Contains(word) && !Clinical.Contains(word));

    private static bool IsDenied(string[] before) =>
        before.Any(Denial.Contains) || before is [.., "non", "epileptic"] || (before is [.., var last] && DenyingPrefix.Contains(last)) ||
        before.Zip(before.Skip(1)).Any(pair => pair is ("absence" or "lack" or "free" or "fear", "of"));

    private static bool IsHeadingOfHistory(string[] phrase) => phrase is ["history" or "hx" or "indication" or "diagnosis" or "dx"];

    private static bool IsNo(string[] phrase) => phrase is ["no" or "none" or "negative" or "denied" or "unlikely"] or ["ruled", "out"];

    private static bool IsEndAlone(string[] phrase) => phrase is [var word] && End.Contains(word);

    private static bool BeginsWithEnd(string[] words) => words switch
    {
        [_, "of", _, ..] => false,
        [var word] => End.Contains(word) || FinalEnd.Contains(word),
        ["over", "at" or "after"] or ["over", "after", ..] => true,
        [var word, ..] => End.Contains(word),
        _ => false,
    };

    private static bool ClosesWithEnd(string[] after) =>
        after is [.., "offset" or "ends" or "ended"] || (after is [.., "end"] && !after.Any(Preposition.Contains));

    // "Fine" is the end in Italian, and a kind of tremor in English.
    private static bool LeadsWithEnd(string[] before, bool isForeign) => before switch
    {
        ["fine", ..] => isForeign,
        [var word, .. var rest] => End.Contains(word) && !rest.Any(IsDetail),
        _ => false,
    };

    private static bool IsTopic(string[] after, bool isForeign)
    {
        // "Seizure with no response" and "seizure during testing" go on about a seizure that is happening.
        string[] own = [.. after.TakeWhile(word => !Preposition.Contains(word))];
        if (own.Any(Topic.Contains) || after.Any(word => word is "yesterday" or "ago" or "home"))
        {
            return true;
        }

        // In the other languages an adjective follows its noun, so an unknown word tells nothing.
        return !isForeign && Telling(own) is [var next, ..] && !Describes(next);
    }

    private static bool Describes(string word) =>
        IsSeizure(word) || Onset.Contains(word) || Place.Contains(word) || Description.Contains(word) ||
        word is [_, _, .., 'e', 'd'] or [_, _, .., 'i', 'n', 'g'] or [_, _, .., 'a', 'l'] or [_, _, .., 'i', 'c'] or [_, _, .., 'l', 'y'];
}
