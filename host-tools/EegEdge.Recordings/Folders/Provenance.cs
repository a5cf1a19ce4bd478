using System.Text.RegularExpressions;

namespace EegEdge.Recordings.Folders;

internal enum FolderLayout
{
    Plain,
    Bids,
    ChbMit,
    Siena,
    Tuh,
}

/// <summary>Whose a recording is and which data set it belongs to, as its name and place tell.</summary>
internal sealed partial record Provenance(FolderLayout Layout, string Subject, string Source)
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    [GeneratedRegex("^sub-[^_.]+(?=_)")]
    private static partial Regex BidsSubject { get; }

    [GeneratedRegex("^chb[0-9]{2}(?=[a-z]?_)", AnyCase)]
    private static partial Regex ChbMitCase { get; }

    [GeneratedRegex("^PN[0-9]{2}(?=[-_.])", AnyCase)]
    private static partial Regex SienaPatient { get; }

    [GeneratedRegex("^[a-z0-9]+(?=_s[0-9]{3}_t[0-9]{3})", AnyCase)]
    private static partial Regex TuhPatient { get; }

    /// <param name="file">The path from <paramref name="root"/>, with forward slashes.</param>
    public static Provenance Of(string root, string file)
    {
        string[] parts = file.Split('/');
        string name = parts[^1];
        if (BidsSubject.Match(name) is { Success: true, Value: var participant })
        {
            return InBids(root, parts, participant);
        }

        if (ChbMitCase.Match(name) is { Success: true } chbCase)
        {
            // PhysioNet's description says that chb21 is chb01, a year and a half later.
            return new(FolderLayout.ChbMit, chbCase.Value.ToLowerInvariant().Replace("chb21", "chb01"), "chbmit");
        }

        if (SienaPatient.Match(name) is { Success: true } siena)
        {
            return new(FolderLayout.Siena, siena.Value.ToUpperInvariant(), "siena");
        }

        return TuhPatient.Match(name) is { Success: true } tuh
            ? new(FolderLayout.Tuh, tuh.Value, "tuh")
            : new(FolderLayout.Plain, parts.Length > 1 ? parts[0] : "", new DirectoryInfo(root).Name);
    }

    /// <summary>Each BIDS data set numbers its people from one, so below the root a name includes its data set's folder.</summary>
    private static Provenance InBids(string root, string[] parts, string participant)
    {
        string dataSet = string.Join('/', parts[..Math.Max(0, Array.IndexOf(parts, participant))]);
        return dataSet.Length == 0
            ? new(FolderLayout.Bids, participant, new DirectoryInfo(root).Name)
            : new(FolderLayout.Bids, $"{dataSet}/{participant}", dataSet);
    }
}
