using EegEdge.IO;


namespace EegEdge.Recordings.SampleTables;

internal sealed class TableSampleSource(SampleRows table, int[] signals, string path) : ISampleSource
{
    public void Read(double[][] rows, int count)
    {
        for (int sample = 0; sample < count; sample++)
        {
            if (!table.Read())
            {
                throw InputFile.Shrank(path);
            }

            for (int row = 0; row < signals.Length; row++)
            {
                rows[row][sample] = table.Values[signals[row]];
            }
        }
    }

    public void Dispose() => table.Dispose();
}
