using CsCheck;
using EegEdge.Simulator.Signals;
using EegEdge.Simulator.Tests.WholeDevice;

namespace EegEdge.Simulator.Tests.Signals;

public class InputMixerTests
{
    [Fact]
    public void Differences_of_a_referential_boards_inputs_give_back_any_chain_in_any_order()
    {
        string[] chains = ["FP1-F7", "F7-T7", "T7-P7", "P7-O1", "T8-F8", "T8-P8", "C4-CZ", "P4-C4"];
        var board = Wearing.Board("meower-16");
        Gen.Select(Gen.Shuffle(chains, 6), Gen.Int[-1_000_000, 1_000_000].Array[6]).Always(
            (derivations, codes) =>
            {
                int[] inputs = new InputMixer(derivations, board).Mix(codes);
                int CodeOf(string electrode) => inputs.ElementAtOrDefault(Array.IndexOf(board.Electrodes, electrode));

                Assert.Equal(codes, derivations.Select(name => name.Split('-')).Select(ends => CodeOf(ends[0]) - CodeOf(ends[1])));
            });
    }

    [Fact]
    public void A_pair_wired_the_other_way_round_gets_the_opposite_sign()
    {
        Assert.Equal([0, -5, 7, 0, 0, 0, 0, 0], new InputMixer(["T7-F7", "T3-T5"], Wearing.Board()).Mix([5, 7]));
    }

    [Fact]
    public void A_derivation_that_closes_a_loop_is_named()
    {
        Assert.Equal(["F7-P7"], new InputMixer(["F7-T7", "T7-P7", "F7-P7"], Wearing.Board("meower-16")).Implied);
    }
}
