using EegEdge.Recordings.Edf;

namespace EegEdge.Recordings.Export;

/// <summary>Chooses how long a data record lasts. The header has eight characters for it, and the rates follow from it.</summary>
internal static class RecordDuration
{
    // What EDFlib accepts.
    private const int LargestRecordBytes = 10 << 20;

    public static double Choose(Recording recording, int sampleBytes)
    {
        if (recording.Channels.Count == 0)
        {
            return 0;
        }

        double[] rates = [.. recording.Channels.Select(channel => channel.Rate).Distinct()];
        double bytesASecond = recording.Channels.Sum(channel => channel.Rate) * sampleBytes;
        double own = recording.Origin?.RecordSeconds ?? double.NaN;
        if (rates.Length > 1 || (EdfNumber.Fits(own) && own * bytesASecond <= LargestRecordBytes))
        {
            return own;
        }

        // Best is a record that divides every segment, so that nothing is padded; then an exact rate; then about a second.
        double rate = rates[0];
        long common = recording.Segments.Aggregate(0L, (divisor, segment) => GreatestCommonDivisor(divisor, segment.SampleCount(rate)));
        int most = (int)Math.Max(1, Math.Min(30, LargestRecordBytes / bytesASecond) * rate);
        int least = Math.Clamp((int)Math.Ceiling(rate / 20), 1, most);
        return Enumerable.Range(least, most - least + 1)
            .Where(samples => common % samples == 0 || Math.Abs(samples - rate) <= 1000)
            .Select(samples => (Samples: samples, Seconds: EdfNumber.Round(samples / rate)))
            .Select(record => (record.Samples, record.Seconds, Error: Math.Abs((record.Seconds * rate / record.Samples) - 1)))
            .MinBy(record => (record.Error > 1e-6, common % record.Samples != 0, record.Error > 1e-12, Math.Abs(Math.Log(record.Seconds))))
            .Seconds;
    }

    private static long GreatestCommonDivisor(long a, long b) => b == 0 ? a : GreatestCommonDivisor(b, a % b);
}
