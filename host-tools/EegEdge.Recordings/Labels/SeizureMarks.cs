using System.IO.Enumeration;

namespace EegEdge.Recordings.Labels;

/// <summary>
/// The texts that the user names as marks. Each list, unless it is empty, replaces what <see cref="SeizureWords"/> finds.
/// </summary>
/// <param name="Onsets">Whole texts in any letter case, where <c>*</c> stands for anything.</param>
internal sealed record SeizureMarks(IReadOnlyList<string> Onsets, IReadOnlyList<string> Ends)
{
    public static SeizureMarks Usual { get; } = new([], []);

    public SeizureMention Classify(string text)
    {
        if (Matches(Ends, text))
        {
            return SeizureMention.End;
        }

        if (Matches(Onsets, text))
        {
            return SeizureMention.Onset;
        }

        return SeizureWords.Classify(text) switch
        {
            SeizureMention.Onset or SeizureMention.Remark when Onsets.Count > 0 => SeizureMention.None,
            SeizureMention.End or SeizureMention.BareEnd when Ends.Count > 0 => SeizureMention.None,
            var usual => usual,
        };
    }

    // A BrainVision marker reads "type/description", and the description alone names it too.
    private static bool Matches(IReadOnlyList<string> patterns, string text) => patterns.Any(pattern =>
        FileSystemName.MatchesSimpleExpression(pattern.Trim(), text.Trim()) ||
        FileSystemName.MatchesSimpleExpression(pattern.Trim(), text.AsSpan(text.IndexOf('/') + 1).Trim()));
}
