using CsCheck;
using EegEdge.Core.Dsp;

namespace EegEdge.Core.Tests.Dsp;

public class MorphologyTests
{
    [Fact]
    public void The_spiky_part_matches_SciPy_within_half_a_count() =>
        Reference.AssertWithin(0.5, "spiky", SpikyPart(Reference.Integers("samples")[..400]));

    [Fact]
    public void A_spike_is_kept_whole_and_a_plateau_is_not()
    {
        int[] spike = [.. Enumerable.Range(0, 120).Select(n => n is >= 20 and < 23 ? 1000 : 0)];
        int[] both = [.. spike.Select((value, n) => n is >= 50 and < 80 ? 700 : value)];
        Assert.Equal(spike[..^Occo.Delay], SpikyPart(both));
    }

    [Fact]
    public void Erosion_is_the_minimum_of_each_window_at_any_width_and_block_size() =>
        Gen.Select(Gen.Int[-99, 99].Array[60], Gen.Int[1, 15], Gen.Int[1, 60]).Always(
            (signal, width, block) =>
            {
                var erosion = new SlidingMinimum(width);
                int[] output = new int[signal.Length], padded = [.. new int[width - 1], .. signal];
                for (int start = 0; start < signal.Length; start += block)
                {
                    erosion.Run(signal, 1, output, start, Math.Min(start + block, signal.Length));
                }

                Assert.Equal(signal.Select((_, n) => padded[n..(n + width)].Min()), output);
            });

    private static List<int> SpikyPart(int[] trace)
    {
        var (occo, work, spiky) = (new Occo(), new Workspace(), new List<int>());
        foreach (int[] block in trace.Chunk(Timing.TracePerBlock))
        {
            while (!occo.Step(block, work))
            {
            }

            spiky.AddRange(work.Signal);
        }

        return spiky[Occo.Delay..];
    }
}
