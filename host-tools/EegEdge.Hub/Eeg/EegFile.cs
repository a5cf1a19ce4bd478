using System.Globalization;
using EegEdge.Recordings;

namespace EegEdge.Hub.Eeg;

/// <summary>A stored BDF+ file. It is named <c>STEM_POSITION.bdf</c>, so the folders need no index that a crash could spoil.</summary>
/// <param name="Position">That of its first frame, on the <see cref="EegClock"/>.</param>
internal sealed record EegFile(string Path, string Stem, double Position, long Bytes)
{
    public static string NameOf(string stem, double position) =>
        string.Create(CultureInfo.InvariantCulture, $"{stem}_{Math.Round(position * 1000):0}.bdf");

    /// <summary>Oldest first. Files with other names are not the hub's, and are left alone.</summary>
    public static List<EegFile> In(string folder, string stems = "*") => Directory.Exists(folder)
        ? [.. new DirectoryInfo(folder).EnumerateFiles($"{stems}.bdf").Select(Describe).OfType<EegFile>().OrderBy(file => file.Position)]
        : [];

    /// <summary>Null if the file is gone or holds no EEG, as when the hub was killed while making it.</summary>
    public Recording? TryOpen()
    {
        try
        {
            return Recording.Open(Path) is { Segments.Count: > 0 } recording ? recording : null;
        }
        catch (Exception failure) when (failure is IOException or InvalidDataException)
        {
            return null;
        }
    }

    private static EegFile? Describe(FileInfo file)
    {
        try
        {
            return System.IO.Path.GetFileNameWithoutExtension(file.Name).Split('_') is [var stem, var digits]
                && long.TryParse(digits, CultureInfo.InvariantCulture, out long milliseconds)
                    ? new EegFile(file.FullName, stem, milliseconds / 1000.0, file.Length)
                    : null;
        }
        catch (FileNotFoundException)
        {
            return null;
        }
    }
}
