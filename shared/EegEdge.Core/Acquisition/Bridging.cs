namespace EegEdge.Core.Acquisition;

/// <summary>
/// What stands in for lost frames. A slice that lost a few is patched. One that lost more is silent: the channel's filter is stopped,
/// and zeros are analysed. Nothing is repeated for long, so a gap cannot look like a rhythm, and neither way lets mains through.
/// </summary>
internal static class Bridging
{
    /// <summary>The longest gap that is bridged. Erasing a block of flash stops the processor for up to 400 ms.</summary>
    public const int LongestGapMilliseconds = 450;

    /// <summary>Two such stalls touch ten slices, or eleven if one runs over. An epoch with more silence is not judged.</summary>
    public const int MostSilentSlices = 11;

    /// <summary>A slice is patched if it lost at most one frame in this many. A longer gap silences every slice that it touches.</summary>
    public const int FramesPerPatch = 3;

    /// <summary>In place of a silent slice's mask of lost frames.</summary>
    public const int Silent = -1;

    /// <summary>After a silence the filter takes 28 ms to stop mains again, so this many pairs of samples stay silent too.</summary>
    public const int SettlingPairs = 3;

    /// <summary>
    /// Fills each lost code with that of the slice before, plus the change since then, interpolated between the nearest frames that
    /// were read. A slice holds whole cycles of 50 and 60 Hz, so mains stays in phase, and the change holds only EEG.
    /// </summary>
    /// <param name="lost">A bit for each lost frame, the first lowest. At least one frame was read.</param>
    public static void Patch(int[] codes, int[] before, int lost)
    {
        for (int first = 0; lost != 0;)
        {
            for (; (lost & 1) == 0; lost >>= 1)
            {
                first++;
            }

            int end = first;
            for (; (lost & 1) != 0; lost >>= 1)
            {
                end++;
            }

            // A run at either end of the slice has one neighbour, which serves for both.
            int left = first == 0 ? end : first - 1, right = end == codes.Length ? left : end;
            int change = codes[left] - before[left], slope = (codes[right] - before[right] - change) / (end - first + 1);
            for (; first < end; first++)
            {
                change += slope;
                codes[first] = Limit(before[first] + change);
            }
        }
    }

    /// <summary>A slice's mean, which holds no mains. The filter resumes from it.</summary>
    public static int Mean(int[] codes)
    {
        int sum = 0;
        foreach (int code in codes)
        {
            sum += code;
        }

        return sum / codes.Length;
    }

    /// <summary>The filter has headroom for the difference of two codes and no more.</summary>
    private static int Limit(int code)
    {
        const int Largest = Units.LargestCode - Units.SmallestCode;
        return code > Largest ? Largest : code < -Largest ? -Largest : code;
    }
}
