using System.Globalization;
using EegEdge.IO;
using EegEdge.Recordings.Edf;
using EegEdge.Recordings.Labels;
using EegEdge.Recordings.Text;

namespace EegEdge.Recordings.Folders;

/// <summary>Puts one person's recordings in the order in which they were made.</summary>
internal static class TimeOrder
{
    /// <summary>CHB-MIT, Siena and TUH number their files in order and have made-up dates, so there the names decide.</summary>
    /// <param name="recordings">In the order of their names, which stands unless every one of them has a time.</param>
    public static IEnumerable<ManifestEntry> Of(ManifestEntry[] recordings, FolderLayout layout)
    {
        DateTime?[] times = layout switch
        {
            FolderLayout.Bids => AcquisitionTimes(recordings),
            FolderLayout.Plain => Array.ConvertAll(recordings, entry => OrNull(() => HeaderStart(entry.Path))),
            _ => [null],
        };
        return times.Contains(null) ? recordings : recordings.Zip(times).OrderBy(pair => pair.Second).Select(pair => pair.First);
    }

    private static DateTime? HeaderStart(string path)
    {
        using var file = new FileWindow(path);
        return EdfHeader.Recognises(file.Read(0, (int)Math.Min(file.Length, EdfHeader.BlockBytes)))
            ? new EdfHeaderParser(file, []).Parse().Start
            : null;
    }

    /// <summary>BIDS lists them in a <c>_scans.tsv</c> above the folder <c>eeg</c>.</summary>
    private static DateTime?[] AcquisitionTimes(ManifestEntry[] recordings)
    {
        var times = new Dictionary<string, DateTime?>();
        var sessions = recordings.Select(entry => Directory.GetParent(entry.Path)?.Parent?.FullName).OfType<string>().Distinct();
        foreach (string scans in sessions.SelectMany(folder => Directory.GetFiles(folder, "*_scans.tsv", new EnumerationOptions())))
        {
            foreach (var row in OrNull(() => Table.Read(scans, "filename", "acq_time").Rows.ToList()) ?? [])
            {
                bool isTime = DateTime.TryParse(
                    row["acq_time"], CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal, out var time);
                times[Path.GetFileNameWithoutExtension(row["filename"])] = isTime ? time : null;
            }
        }

        return Array.ConvertAll(recordings, entry => times.GetValueOrDefault(Path.GetFileNameWithoutExtension(entry.Path)));
    }

    /// <summary>A damaged file gives no time. Whoever opens the recording reports its damage.</summary>
    private static T? OrNull<T>(Func<T?> read)
    {
        try
        {
            return read();
        }
        catch (Exception damage) when (damage is IOException or InvalidDataException)
        {
            return default;
        }
    }
}
