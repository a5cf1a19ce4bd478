using EegEdge.Core.Detection;
using EegEdge.Core.Features;
using static EegEdge.Core.ChannelQuality;

namespace EegEdge.Core.Tests.Detection;

public class InputPoolTests
{
    private readonly InputPool _pool = new([Feature.Slope, Feature.Rhythm, Feature.D1], local: 1, channels: 3);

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
