using System.Runtime.Intrinsics;
using CsCheck;
using EegEdge.Analysis.Measuring;
using EegEdge.Core;
using EegEdge.Core.Dsp;

namespace EegEdge.Analysis.Tests;

public sealed class LaneMeterTests
{
    private const int Epochs = 20;
    private const int FramesPerEpoch = Timing.StandardFrameRate * Timing.EpochSeconds;

    [Fact]
    public void Every_feature_and_quality_equals_what_the_devices_kernels_give()
    {
        var qualities = new HashSet<ChannelQuality>();
        Gen.Select(Gen.Enum<ThresholdRule>(), Gen.Enum<ThresholdMode>(), Gen.Int).Always((rule, mode, seed) =>
        {
            var random = new Random(seed);
            var settings = new FrontEndSettings(FrontEnd.Wavelet, Wavelet.Db2, rule, mode);
            int[][] rows = [.. Enumerable.Range(0, 4).Select(_ => Patchwork(random).Take(Epochs * FramesPerEpoch).ToArray())];
            var frames = rows[0].Select((code, n) => Vector128.Create(code, rows[1][n], rows[2][n], rows[3][n]));
            var lanes = new LaneMeter(settings);
            var devices = rows.Select((_, lane) => new DeviceMeter(settings, Timing.StandardFrameRate, lane)).ToList();
            foreach (var epoch in frames.Chunk(FramesPerEpoch))
            {
                var expected = devices.SelectMany(device => device.Measure(epoch)).ToList();
                Assert.Equal(expected.Select(Describe), lanes.Measure(epoch).Select(Describe));
                qualities.UnionWith(expected.Select(channel => channel.Quality));
            }
        });

        Assert.Equal(
            [ChannelQuality.Good, ChannelQuality.Flat, ChannelQuality.Railed, ChannelQuality.Hum, ChannelQuality.Swinging], qualities);

        static string Describe(ChannelMeasures epoch) => $"{epoch.Quality} {string.Join(' ', epoch.Features)}";
    }

    /// <summary>Stretches of up to 12 s: flat lines, noise, tones and squares, from a few codes to full scale.</summary>
    private static IEnumerable<int> Patchwork(Random random)
    {
        while (true)
        {
            double size = Math.Pow(2, random.Next(3, 25)), step = Math.Tau * Math.Pow(2, random.Next(-2, 7)) / 251;
            int shape = random.Next(6), length = random.Next(1, 3000);
            for (int n = 0; n < length; n++)
            {
                double tone = Math.Sin(step * n), noise = (2 * random.NextDouble()) - 1;
                double hum = Math.Sin(Math.Tau * n / 5) + (noise / 1000);
                double value = shape switch { 0 => 1, 1 => noise, 2 => tone, 3 => Math.Sign(tone), 4 => hum, _ => tone + (noise / 2) };
                yield return (int)Math.Clamp(size * value, Units.SmallestCode, Units.LargestCode);
            }
        }
    }
}
