using EegEdge.Recordings;

namespace EegEdge.Analysis.Signals;

/// <summary>Part of one segment as ADC codes, a row for each signal. The rows are reused for the next block.</summary>
internal sealed record CodeBlock(Segment Segment, bool StartsSegment, int[][] Rows, int Count);

/// <summary>A recording as the codes that analysis works on, for playing it into a simulated chip.</summary>
internal static class CodeBlocks
{
    public static IEnumerable<CodeBlock> Read(Selection selection, int frameRate)
    {
        var blocks = new SampleBlocks(selection);
        Digitizer[] digitizers = [.. selection.Signals.Select(_ => new Digitizer(selection.Rate, frameRate, gain: 1, blocks.BlockLength))];
        int[][] codes = SignalReader.NewRows<int>(selection.Count, digitizers[0].MostCodes);
        foreach (var block in blocks.Read())
        {
            int count = 0;
            for (int i = 0; i < codes.Length; i++)
            {
                count = digitizers[i].Convert(block.Rows[i].AsSpan(0, block.Count), block.StartsSegment, block.EndsSegment, codes[i]);
            }

            yield return new(block.Segment, block.StartsSegment, codes, count);
        }
    }
}
