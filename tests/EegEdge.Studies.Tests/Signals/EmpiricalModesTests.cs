using CsCheck;
using EegEdge.Studies.Signals;
using EegEdge.Studies.Tests.Vectors;

namespace EegEdge.Studies.Tests.Signals;

public class EmpiricalModesTests
{
    [Fact]
    public void The_modes_and_the_residue_sum_to_the_signal() =>
        Gen.Int[-50, 50].Select(x => (double)x).Array[1, 300].Always(
            signal =>
            {
                double[][] parts = EmpiricalModes.Decompose(signal, modes: 4);
                Reference.AssertClose(signal, signal.Select((_, i) => parts.Sum(part => part[i])));
            });

    [Fact]
    public void Two_tones_become_the_first_two_modes()
    {
        double[] fast = Tone(hertz: 20), slow = Tone(hertz: 3);
        var awayFromTheEnds = 256..^256;

        double[][] parts = EmpiricalModes.Decompose([.. fast.Zip(slow, (a, b) => a + b)], modes: 4);

        Reference.AssertClose(fast[awayFromTheEnds], parts[0][awayFromTheEnds], limit: 0.05);
        Reference.AssertClose(slow[awayFromTheEnds], parts[1][awayFromTheEnds], limit: 0.05);
    }

    [Fact]
    public void A_trend_is_all_residue() =>
        Assert.Equal([[0, 0, 0, 0], [1, 2, 4, 8]], EmpiricalModes.Decompose([1, 2, 4, 8], modes: 1));

    private static double[] Tone(double hertz) => [.. Enumerable.Range(0, 1280).Select(i => Math.Sin(2 * Math.PI * hertz * i / 256))];
}
