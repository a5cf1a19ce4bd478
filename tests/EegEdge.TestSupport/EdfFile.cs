using EegEdge.IO;
using EegEdge.Recordings;
using EegEdge.Recordings.Export;

namespace EegEdge.TestSupport;

internal static class EdfFile
{
    /// <summary>Saves signals that are in memory: as BDF+ if the path ends in <c>.bdf</c>, and otherwise as EDF+.</summary>
    public static void Write(
        string path, IReadOnlyList<string> labels, double rate, float[][] microvolts, IEnumerable<Annotation>? annotations = null)
    {
        var recording = new Recording
        {
            Path = path,
            Channels = [.. labels.Select((label, index) => new Channel(index, label, "uV", rate))],
            Annotations = [.. annotations ?? []],
            Segments = [new(0, microvolts[0].Length / rate)],
            OpenSamples = channels => new MemorySource([.. channels.Select(channel => microvolts[channel.Index])]),
        };
        var export = new EdfExport(recording, isBdf: path.EndsWith(".bdf", StringComparison.OrdinalIgnoreCase), warnings: []);
        AtomicFile.Write(path, export.Write);
    }

    private sealed class MemorySource(float[][] signals) : ISampleSource
    {
        private int _position;

        public void Read(double[][] rows, int count)
        {
            for (int row = 0; row < rows.Length; row++)
            {
                for (int i = 0; i < count; i++)
                {
                    rows[row][i] = signals[row][_position + i];
                }
            }

            _position += count;
        }

        public void Dispose()
        {
        }
    }
}
