namespace EegEdge.Recordings.SampleTables;

/// <summary>Follows a board's sample counter round its cycle, and tells how many rows it skipped.</summary>
/// <param name="cycle">The counter's value in each row of one round.</param>
internal sealed class PacketCounter(int[] cycle)
{
    /// <summary>With more losses than this, the column is probably no counter of that kind.</summary>
    private const double LeastShareInStep = 0.7;

    private static readonly int[][] Cycles =
    [
        // The Cyton counts in ones. With a Daisy, a row is two packets.
        [.. Run(0, 255)],
        [.. Run(0, 255).Where(int.IsEvenInteger)],
        [.. Run(0, 255).Where(int.IsOddInteger)],

        // The Ganglion, as the older GUI numbers its samples, and over Wi-Fi.
        [.. Run(0, 200)],
        [.. Run(0, 199)],

        // The Ganglion through BrainFlow, where both samples of a packet have its number, and the accelerometer picks the range.
        // Firmware 2 begins each round with a single sample, and firmware 3 does not.
        [0, .. Paired(1, 100)],
        [0, .. Paired(101, 200)],
        [.. Paired(0, 99)],
        [.. Paired(100, 199)],

        // Emotiv's headsets. The older ones add a row that carries the battery's level.
        [.. Run(0, 127)],
        [.. Run(0, 128)],
    ];

    private int _place = -1;
    private double _last = double.NaN;

    /// <summary>The cycle that explains these counts with the fewest losses; null when none fits them.</summary>
    public static int[]? CycleOf(List<double> counts)
    {
        var fits = from cycle in Cycles
                   let counter = new PacketCounter(cycle)
                   let skips = counts.ConvertAll(counter.Follow)
                   where skips.Count(skip => skip == 0) >= LeastShareInStep * (counts.Count - 1)
                   orderby skips.Sum(skip => skip ?? cycle.Length)
                   select cycle;
        return fits.FirstOrDefault();
    }

    /// <summary>The rows lost before the one with this count. Null when the count does not tell, as when it is repeated.</summary>
    public int? Follow(double count)
    {
        bool isRepeat = count == _last;
        int from = _place >= 0 || isRepeat ? _place : Array.FindLastIndex(cycle, value => value == _last);
        _last = count;
        if (from < 0)
        {
            // A first count may be either of a pair, so the place is known only once the count changes.
            return null;
        }

        for (int skipped = 0; skipped < (isRepeat ? 1 : cycle.Length); skipped++)
        {
            int place = (from + 1 + skipped) % cycle.Length;
            if (cycle[place] == count)
            {
                _place = place;
                return skipped;
            }
        }

        _place = isRepeat ? from : -1;
        return null;
    }

    private static IEnumerable<int> Run(int first, int last) => Enumerable.Range(first, last - first + 1);

    private static IEnumerable<int> Paired(int first, int last) => Run(first, last).SelectMany(count => new[] { count, count });
}
