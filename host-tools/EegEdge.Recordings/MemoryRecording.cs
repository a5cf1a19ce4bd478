namespace EegEdge.Recordings;

/// <summary>Makes a recording of microvolts that a caller holds in memory.</summary>
internal static class MemoryRecording
{
    /// <param name="name">Stands for a path in messages.</param>
    /// <param name="toNanovolts">Rounds the samples, which keeps the noise of binary fractions out of a table.</param>
    /// <exception cref="ArgumentException">The arguments do not describe a recording.</exception>
    public static Recording Of(
        string name,
        IReadOnlyList<string> labels,
        double rate,
        float[][] microvolts,
        IEnumerable<Annotation>? annotations = null,
        DateTime? start = null,
        bool toNanovolts = false)
    {
        Annotation[] notes = [.. (annotations ?? []).OrderBy(note => note.Onset)];
        Require(FileLimits.AllowsRate(rate), $"A rate is {FileLimits.RateRange}.", nameof(rate));
        Require(labels.Count is > 0 and <= FileLimits.Channels, $"Give from 1 to {FileLimits.Channels} labels.", nameof(labels));
        Require(microvolts.Length == labels.Count, "Give one row of samples for each label.", nameof(microvolts));
        Require(
            microvolts.All(row => row.Length > 0 && row.Length == microvolts[0].Length), "Give rows of one length.", nameof(microvolts));
        Require(microvolts.All(row => Array.TrueForAll(row, float.IsFinite)), "Every sample must be a finite number.", nameof(microvolts));
        Require(Array.TrueForAll(notes, HasTimes), "An annotation needs an onset, and a duration of zero or more.", nameof(annotations));

        return new Recording
        {
            Path = name,
            Start = start,
            Channels = [.. labels.Select((label, index) => new Channel(index, label, "uV", rate))],
            Annotations = notes,
            Segments = [new(0, microvolts[0].Length / rate)],
            OpenSamples = chosen => new MemorySource([.. chosen.Select(channel => microvolts[channel.Index])], toNanovolts),
        };
    }

    private static bool HasTimes(Annotation note) =>
        Math.Abs(note.Onset) <= FileLimits.Seconds && note.Duration is >= 0 and <= FileLimits.Seconds;

    private static void Require(bool holds, string advice, string parameter)
    {
        if (!holds)
        {
            throw new ArgumentException(advice, parameter);
        }
    }

    private sealed class MemorySource(float[][] signals, bool toNanovolts) : ISampleSource
    {
        private int _position;

        public void Read(double[][] rows, int count)
        {
            for (int row = 0; row < rows.Length; row++)
            {
                for (int i = 0; i < count; i++)
                {
                    double value = signals[row][_position + i];
                    rows[row][i] = toNanovolts ? Math.Round(value, 3) : value;
                }
            }

            _position += count;
        }

        public void Dispose()
        {
        }
    }
}
