using EegEdge.Core.Detection;
using EegEdge.Core.Features;
using static EegEdge.Core.ChannelQuality;

namespace EegEdge.Core.Tests.Detection;

public class InputPoolTests
{
    private InputPool _pool = new(new() { Features = [Feature.Slope, Feature.Rhythm, Feature.D1], LocalFeatures = 1 }, channels: 3);

    // Amplitudes whose logarithms are 8, 10 and 9; the last channel's rhythm makes it the focus.
    private readonly int[][] _channels = [Channel(255, 20, 3), Channel(1023, 30, 15), Channel(511, 70, 63)];

    [Fact]
    public void Inputs_are_the_focus_then_the_means_then_each_channel() =>
        Assert.Equal([9 * 256, 700, 6 * 256, 9 * 256, 400, 4 * 256, 8 * 256, 10 * 256, 9 * 256], Pool(_channels, Good, Good, Good));

    [Fact]
    public void A_lost_channel_is_left_out_and_the_mean_stands_in_for_it()
    {
        Pool(_channels, Good, Good, Good);
        Assert.Equal([10 * 256, 300, 4 * 256, 9 * 256, 250, 3 * 256, 8 * 256, 10 * 256, 9 * 256], Pool(_channels, Good, Good, Railed));
    }

    [Fact]
    public void Pooled_inputs_do_not_depend_on_where_the_focus_is() =>
        Assert.Equal(Pool(_channels, Good, Good, Good)[..6], Pool([_channels[2], _channels[0], _channels[1]], Good, Good, Good)[..6]);

    [Fact]
    public void With_a_baseline_amplitudes_become_ratios_and_the_context_is_an_exponential_mean()
    {
        _pool = new(new() { Features = [Feature.Slope, Feature.Rhythm, Feature.D1], Neighbours = [0] }, channels: 1);
        int[] row = [8 * 256, 200, -6 * 256, 0, 0, 0, 0, 0];

        Assert.Equal([.. row, .. row, .. row, .. row, 0], Pool([_channels[0]], Good));
        int[] second = Pool([_channels[1]], Good);
        Assert.Equal(10 * 256, second[0]);
        Assert.Equal(((0.7 * 8) + (0.3 * 10)) * 256, second[2 * row.Length], 1.0);
    }

    [Fact]
    public void The_rise_is_twice_the_doublings_by_which_the_focus_has_outgrown_its_context()
    {
        _pool = new(new() { Features = [Feature.Slope, Feature.Rhythm], Neighbours = [0] }, channels: 1);
        int RiseAt(int slope) => Pool([Channel(slope, 0, 0)], Good)[4];

        Assert.Equal([0, 0, 2 * 2 * 256], [RiseAt(255), RiseAt(255), RiseAt(1023)]);
        Assert.Equal(2 * (7 - ((0.7 * 8) + (0.3 * 10))) * 256, RiseAt(127), 2.0);
    }

    [Fact]
    public void A_signal_too_faint_for_EEG_does_not_become_the_baseline()
    {
        _pool = new(new() { Features = [Feature.Slope, Feature.Rhythm], Neighbours = [0] }, channels: 1);
        for (int epoch = 0; epoch < 50; epoch++)
        {
            Pool([Channel(epoch < 30 ? 31 : 511, 0, 0)], Good);
        }

        Assert.Equal(256, Pool([Channel(1023, 0, 0)], Good)[2]);
    }

    [Theory]
    [InlineData(0, Good, 0)]
    [InlineData(0x3FFFFFFF, Good, 450)]
    [InlineData(0x3FFFFFFF, LeadOff, 0)]
    [InlineData(0x3FFFFC00, Good, 150)]
    public void A_channel_is_compared_with_its_neighbour_while_that_carries_EEG(int flipped, ChannelQuality neighbour, int mirroring)
    {
        _pool = new(new() { Features = [Feature.Slope, Feature.Rhythm], Neighbours = [1, 0] }, channels: 2);
        for (int word = Feature.RisingBits; word < Feature.Count; word++)
        {
            (_channels[0][word], _channels[1][word]) = (word * 12_345_678, (word * 12_345_678) ^ flipped);
        }

        Assert.Equal(mirroring, Pool(_channels[..2], Good, neighbour)[5]);
    }

    private static int[] Channel(int slope, int rhythm, int d1)
    {
        int[] features = new int[Feature.Count];
        (features[Feature.Slope], features[Feature.Rhythm], features[Feature.D1]) = (slope, rhythm, d1);
        return features;
    }

    private int[] Pool(int[][] channels, params ChannelQuality[] qualities)
    {
        while (!_pool.Step(channels, qualities))
        {
        }

        return [.. _pool.Inputs];
    }
}
