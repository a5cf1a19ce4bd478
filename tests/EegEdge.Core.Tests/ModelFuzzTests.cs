using EegEdge.Core.Detection;
using EegEdge.Core.Features;

namespace EegEdge.Core.Tests;

/// <summary>Whatever bytes arrive as a model are either refused with a reason, or run without a fault.</summary>
public class ModelFuzzTests
{
    private const int ChecksumBytes = 4;

    private static readonly byte[] BuiltIn = File.ReadAllBytes(Repository.PathOf("models/default.eegm"));
    private static readonly byte[] Extremes = [0, 1, 0x7F, 0x80, 0xFF];

    [Fact]
    public void Every_flipped_bit_and_every_cut_is_refused()
    {
        for (int i = 0; i < BuiltIn.Length; i++)
        {
            byte[] flipped = [.. BuiltIn];
            flipped[i] ^= (byte)(1 << (i % 8));

            Assert.Throws<ModelFormatException>(() => Model.Load(flipped));
            Assert.Throws<ModelFormatException>(() => Model.Load(BuiltIn[..i]));
        }
    }

    [Theory]
    [InlineData(1, true)]
    [InlineData(2, false)]
    public void A_mutant_with_a_right_checksum_is_refused_or_runs_and_is_written_back_unchanged(int seed, bool isBuiltIn)
    {
        var random = new Random(seed);
        byte[] original = isBuiltIn ? BuiltIn : SyntheticModel.Create().ToBytes();
        int accepted = 0, refused = 0;
        for (int round = 0; round < 3000; round++)
        {
            byte[] mutant = Seal(Mutate([.. original[..^ChecksumBytes]], random));
            Model model;
            try
            {
                model = Model.Load(mutant);
            }
            catch (ModelFormatException refusal)
            {
                Assert.Contains("model", refusal.Message);
                refused++;
                continue;
            }

            Assert.Equal(mutant, model.ToBytes());
            JudgeHostileEpochs(model, random);
            accepted++;
        }

        Assert.True(accepted > 100 && refused > 100, $"{accepted} accepted and {refused} refused: the mutants miss one of the two paths.");
    }

    private static List<byte> Mutate(List<byte> bytes, Random random)
    {
        for (int edits = random.Next(1, 4); edits > 0; edits--)
        {
            // The counts and settings, which steer the parser, lie near the two ends.
            int at = random.Next(3) switch { 0 => random.Next(100), 1 => bytes.Count - 1 - random.Next(30), _ => random.Next(bytes.Count) };
            switch (random.Next(8))
            {
                case 0:
                    bytes.RemoveAt(at);
                    break;
                case 1:
                    bytes.Insert(at, (byte)random.Next(256));
                    break;
                case var kind:
                    bytes[at] = kind % 2 == 0 ? Extremes[random.Next(Extremes.Length)] : (byte)random.Next(256);
                    break;
            }
        }

        return bytes;
    }

    private static byte[] Seal(List<byte> body) => [.. body, .. BitConverter.GetBytes(Crc32.Append(0, [.. body], 0, body.Count))];

    private static void JudgeHostileEpochs(Model model, Random random)
    {
        var judge = new EpochJudge(model);
        for (int epoch = 0; epoch < 4; epoch++)
        {
            int[][] features = [.. model.Derivations.Select(_ => random.GetItems([0, 1, 5000, int.MaxValue], Feature.Count))];
            Array.Fill(judge.Report.Channels, ChannelQuality.Good);
            judge.Begin(features, framesLost: 0);

            Assert.Contains(Enumerable.Range(0, 10_000), _ => judge.Step());
            Assert.InRange(judge.Report.Level, RiskLevel.Normal, RiskLevel.VeryHigh);
        }
    }
}
