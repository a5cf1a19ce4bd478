using EegEdge.Recordings;

namespace EegEdge.Analysis.Signals;

/// <summary>Part of one segment as ADC codes. Its arrays are reused once the next block has been asked for.</summary>
/// <param name="Groups">The frames of each four signals.</param>
/// <param name="Flaws">They arrive with their epoch's last frame, or a block before.</param>
internal sealed record CodeBlock(Segment Segment, bool StartsSegment, Quad[][] Groups, int Count, IReadOnlyList<EpochFlaws> Flaws)
{
    public void CopyFrame(int frame, Span<int> codes)
    {
        for (int signal = 0; signal < codes.Length; signal++)
        {
            codes[signal] = Groups[signal / Quad.Count][frame][signal % Quad.Count];
        }
    }
}

/// <summary>A recording as the codes that analysis works on and that a simulated chip plays.</summary>
internal static class CodeBlocks
{
    /// <summary>In a long recording, blocks are made while earlier ones are in use.</summary>
    /// <param name="gain">Multiplies the signals, as another amplifier or scalp would.</param>
    public static IEnumerable<CodeBlock> Read(Selection selection, int frameRate, double gain = 1)
    {
        var blocks = new SampleBlocks(selection);
        var digitizers = new Digitizer[(selection.Count + Quad.Count - 1) / Quad.Count];
        for (int group = 0; group < digitizers.Length; group++)
        {
            digitizers[group] = new(selection.Rate, frameRate, gain, blocks.BlockLength);
        }

        return IsLong(selection)
            ? Prefetch.Ahead(Digitize(blocks, digitizers, Prefetch.MostItems))
            : Digitize(blocks, digitizers, buffers: 1);
    }

    /// <summary>Long enough for a second core to pay. Short clips are better run side by side.</summary>
    public static bool IsLong(Selection selection) => selection.Recording.RecordedSeconds * selection.Rate > 1 << 18;

    private static IEnumerable<CodeBlock> Digitize(SampleBlocks blocks, Digitizer[] digitizers, int buffers)
    {
        var used = new Queue<Quad[][]>();
        foreach (var block in blocks.Read())
        {
            var groups = used.Count < buffers ? SignalReader.NewRows<Quad>(digitizers.Length, digitizers[0].MostFrames) : used.Dequeue();
            used.Enqueue(groups);
            int count = 0;
            for (int group = 0, first = 0; group < groups.Length; group++, first += Quad.Count)
            {
                var rows = block.Rows.AsSpan(first, Math.Min(Quad.Count, block.Rows.Length - first));
                count = digitizers[group].Convert(rows, block.Count, block.StartsSegment, block.EndsSegment, groups[group]);
            }

            yield return new(block.Segment, block.StartsSegment, groups, count, block.Flaws);
        }
    }
}
