using System.Globalization;
using System.Text.RegularExpressions;
using EegEdge.IO;
using static EegEdge.IO.Wording;

namespace EegEdge.Recordings.Labels;

/// <summary>
/// Reads a <c>Seizures-list-PNxx.txt</c> of the Siena corpus. The lists give times of day and were typed by hand,
/// so file names and times are read tolerantly and checked against the recording.
/// </summary>
internal sealed partial class SienaSeizureList
{
    private const double Hour = 3600;
    private const double Day = 24 * Hour;

    /// <summary>The lists' registration times differ from the files' lengths by some seconds.</summary>
    private const double ClockToleranceSeconds = 60;

    private readonly List<double> _starts = [];
    private readonly List<double> _ends = [];
    private double? _registrationStart;
    private double? _registrationEnd;
    private readonly bool _isListed;

    private SienaSeizureList(string path, string fileName)
    {
        bool namesFiles = false, isWanted = false;
        foreach (var (index, line) in TextFile.ReadAllText(path).Split('\n').Index())
        {
            if (Field.Match(line) is not { Success: true, Groups: var field })
            {
                continue;
            }

            if (field["file"].Success)
            {
                (namesFiles, isWanted) = (true, Names(field["value"].Value, fileName));
                _isListed |= isWanted;
            }
            else if (isWanted)
            {
                double time = TimeOfDay(field["value"].Value) ?? throw new InvalidDataException(
                    $"Line {index + 1} of {path} has {Quote(field["value"].Value.Trim())} in place of a time; write it like 19.58.36.");
                Take(time, field["registration"].Success, field["start"].Success);
            }
        }

        if (!namesFiles)
        {
            throw new InvalidDataException($"{path} has no line that begins 'File name:'; fetch the list again, or move it away.");
        }
    }

    [GeneratedRegex(
        @"^\W*(?:(?<file>file\s*name)|(?:(?<registration>registration)|seizure)?\s*(?:(?<start>start)|end)\s*time)\s*:?(?<value>.*)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Field { get; }

    // Dots and colons are mixed, and one hour has a space inside it.
    [GeneratedRegex(@"(?<![0-9])((?:[0-2] ?)?[0-9])[.:]([0-5][0-9])[.:]([0-5][0-9])(?![0-9])")]
    private static partial Regex Clock { get; }

    /// <summary>Null when the list does not mention the recording.</summary>
    public static List<Interval>? SeizuresOf(string path, Recording recording, List<string> warnings)
    {
        string name = Path.GetFileName(recording.Path);
        var list = new SienaSeizureList(path, name);
        if (!list._isListed)
        {
            return null;
        }

        if (list._starts.Count != list._ends.Count || list.Origin(recording, warnings) is not { } origin)
        {
            throw new InvalidDataException(
                $"{path} lacks a time for {name}; give the registration a start time, and each seizure a start and an end time.");
        }

        var seizures = list._starts
            .Zip(list._ends, (start, end) => Place(start, end, origin, recording.DurationSeconds, warnings))
            .ToList();
        return seizures.TrueForAll(seizure => seizure.Start < recording.DurationSeconds)
            ? seizures
            : throw new InvalidDataException($"{path} has a seizure that begins outside {name}; correct its times.");
    }

    /// <summary>The lists have PNO6-1.edf for PN06-1.edf, and PN01.edf and PN11-.edf for a person's only file.</summary>
    private static bool Names(string listed, string fileName)
    {
        static string Key(string name) => name.Trim().ToUpperInvariant().Replace(".EDF", "").Replace('O', '0').TrimEnd('-');
        return Key(listed) == Key(fileName) || (!Key(listed).Contains('-') && $"{Key(listed)}-1" == Key(fileName));
    }

    /// <summary>
    /// Of two times in a line the last counts, as in SzCORE's copy. That is the electrographic onset where both are given.
    /// </summary>
    private static double? TimeOfDay(string text)
    {
        static int Number(Group digits) => int.Parse(digits.Value.Replace(" ", ""), CultureInfo.InvariantCulture);
        return Clock.Matches(text) is [.., { Groups: var parts }]
            ? (Number(parts[1]) * Hour) + (Number(parts[2]) * 60) + Number(parts[3])
            : null;
    }

    private static double Elapsed(double from, double to) => (((to - from) % Day) + Day) % Day;

    private static Interval Place(double start, double end, double origin, double recordingSeconds, List<string> warnings)
    {
        double onset = Elapsed(origin, start), length = Elapsed(start, end);
        if (onset + length > recordingSeconds + ClockToleranceSeconds && length > Hour && onset + length - Hour <= recordingSeconds)
        {
            length -= Hour;
            warnings.Add($"The seizure at {Number(onset)} s is listed as ending after the recording, so its end is taken an hour earlier.");
        }

        return new(onset, onset + length);
    }

    private void Take(double time, bool isRegistration, bool isStart)
    {
        if (!isRegistration)
        {
            (isStart ? _starts : _ends).Add(time);
        }
        else if (isStart)
        {
            _registrationStart ??= time;
        }
        else
        {
            _registrationEnd ??= time;
        }
    }

    /// <summary>The time of day of the first sample: the list's, unless the recording's own fits and the list's does not.</summary>
    private double? Origin(Recording recording, List<string> warnings)
    {
        double? own = recording.Start?.TimeOfDay.TotalSeconds;
        if (_registrationStart is not { } listed || own is null)
        {
            return _registrationStart ?? own;
        }

        bool HoldsSeizures(double origin) => _starts.TrueForAll(start => Elapsed(origin, start) < recording.DurationSeconds);
        bool MeetsEnd(double origin) =>
            _registrationEnd is { } end && Math.Abs(Elapsed(origin, end) - recording.DurationSeconds) <= ClockToleranceSeconds;

        bool isListWrong = !HoldsSeizures(listed) || (!MeetsEnd(listed) && MeetsEnd(own.Value));
        if (isListWrong && HoldsSeizures(own.Value))
        {
            warnings.Add("The seizure list's registration start does not fit the recording, so the recording's own start is used.");
            return own;
        }

        return listed;
    }
}
