using EegEdge.IO;

namespace EegEdge.Recordings.SampleTables;

/// <param name="needed">A row in which one of these signals is blank is passed over. Any other blank is read as NaN.</param>
internal sealed class TableSampleSource(SampleRows table, int[] signals, int[] needed, string path) : ISampleSource
{
    /// <summary>The parts of the segments in which none of these signals is blank.</summary>
    public static List<Segment> SegmentsWith(SampleRows table, int[] needed, Recording recording)
    {
        var parts = new List<Segment>();
        double rate = recording.Channels[0].Rate;
        foreach (var segment in recording.Segments)
        {
            long rows = segment.SampleCount(rate), first = 0;
            for (long row = 0; row <= rows; row++)
            {
                if (row < rows && (table.Read() ? HasAll(table, needed) : throw InputFile.Shrank(recording.Path)))
                {
                    continue;
                }

                if (row > first)
                {
                    parts.Add(parts.Count < FileLimits.Segments
                        ? new(Math.Round(segment.Start + (first / rate), 7), (row - first) / rate)
                        : throw FileLimits.Exceeded(recording.Path, $"{FileLimits.Segments} gaps"));
                }

                first = row + 1;
            }
        }

        return parts;
    }

    public void Read(double[][] rows, int count)
    {
        for (int sample = 0; sample < count;)
        {
            if (!table.Read())
            {
                throw InputFile.Shrank(path);
            }

            if (HasAll(table, needed))
            {
                for (int row = 0; row < signals.Length; row++)
                {
                    rows[row][sample] = table.Values[signals[row]];
                }

                sample++;
            }
        }
    }

    public void Dispose() => table.Dispose();

    private static bool HasAll(SampleRows table, int[] needed)
    {
        foreach (int signal in needed)
        {
            if (double.IsNaN(table.Values[signal]))
            {
                return false;
            }
        }

        return true;
    }
}
