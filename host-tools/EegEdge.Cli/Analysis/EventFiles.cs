using EegEdge.Analysis;
using EegEdge.IO;
using EegEdge.Recordings;
using EegEdge.Recordings.Labels;

namespace EegEdge.Cli.Analysis;

/// <summary>Writes each recording's alarms as an SzCORE event file, for <c>--events</c> and <c>--events-dir</c>.</summary>
internal sealed class EventFiles
{
    private readonly string? _file;
    private readonly string? _folder;
    private readonly List<string> _partlyJudged = [];
    private readonly List<string> _takenForLabels = [];

    public EventFiles(string? file, string? folder, AnalysisInput[] inputs)
    {
        (_file, _folder) = (file, folder);
        if (file is not null && inputs.Length > 1)
        {
            throw new UsageException("An event file describes one recording; analyze one file with --events, or use --events-dir.");
        }

        if (folder is not null && (string.IsNullOrWhiteSpace(folder) || File.Exists(folder)))
        {
            throw new UsageException($"--events-dir is {Wording.Quote(folder)}, which is not a folder; name one, new or existing.");
        }

        var writers = new Dictionary<string, string>();
        foreach (var input in inputs)
        {
            foreach (string path in PathsOf(input))
            {
                CheckIsNotLabels(path, input);
                if (!writers.TryAdd(path, input.Path))
                {
                    throw new UsageException($"{writers[path]} and {input.Path} would both write {path}; give the folder that holds both.");
                }
            }
        }
    }

    /// <param name="jobInputs">Files that must not be replaced.</param>
    public void Write(AnalysisInput input, Recording recording, RecordingResult result, string?[] jobInputs)
    {
        if (_folder is not null)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(_folder, input.EventsName))!);
        }

        // An alarm may end with an epoch whose last few samples were filled in.
        Interval[] seizures = [.. result.Alarms.Select(alarm => new Interval(alarm.Onset, Math.Min(alarm.End, recording.DurationSeconds)))];
        foreach (string path in PathsOf(input))
        {
            new EventFile(seizures, recording.DurationSeconds, recording.Start).Write(path, jobInputs);
            if (!result.IsWhollyJudged)
            {
                _partlyJudged.Add(path);
            }

            if (IsLabels(path, input))
            {
                _takenForLabels.Add(path);
            }
        }
    }

    public void WarnOfMisreadings(Terminal terminal)
    {
        if (_partlyJudged.Count > 0)
        {
            string files = Wording.List(_partlyJudged, 3);
            terminal.Warn($"An event file cannot mark time that was not judged, so in {files} that time reads as background.");
        }

        if (_takenForLabels.Count > 0)
        {
            string files = Wording.List(_takenForLabels, 3);
            terminal.Warn($"The alarms in {files} will now be read as the true seizures; move them away from the recordings.");
        }
    }

    private static bool IsLabels(string path, AnalysisInput input) =>
        File.Exists(path) && SeizureLabels.EventFileOf(input.Path) is { } labels && OutputPath.AreSame(path, labels);

    private static void CheckIsNotLabels(string path, AnalysisInput input)
    {
        if (IsLabels(path, input))
        {
            throw new UsageException($"{path} holds the true seizures of {input.Path}; write the alarms somewhere else.");
        }
    }

    private IEnumerable<string> PathsOf(AnalysisInput input) =>
        new[] { _file, _folder is null ? null : Path.Combine(_folder, input.EventsName) }.OfType<string>();
}
