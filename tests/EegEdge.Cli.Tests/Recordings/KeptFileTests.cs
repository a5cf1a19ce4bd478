namespace EegEdge.Cli.Tests.Recordings;

/// <summary>An output may be named like a file that cannot be made again. The call succeeds, and that file is kept.</summary>
public sealed class KeptFileTests : IDisposable
{
    private const string Samples = "time,F7 (uV)\n0,1\n0.004,2\n";
    private const string Manifest = "file,subject,label\nnight.edf,a,seizure\n";
    private const string Labels = "onset\tduration\teventType\tconfidence\tchannels\tdateTime\trecordingDuration\n3\t4\tsz\n";

    private readonly TempFolder _folder = new();
    private readonly string _recording;

    public KeptFileTests()
    {
        _recording = _folder.PathOf("night.edf");
        float[] wave = [.. Enumerable.Range(0, 2500).Select(sample => 30 * MathF.Sin(sample / 4f))];
        EdfFile.Write(_recording, ["F7-T7", "T7-P7", "F8-T8", "T8-P8"], 250, [wave, wave, wave, wave]);
    }

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("convert IN OUT", Samples)]
    [InlineData("convert IN OUT", Manifest)]
    [InlineData("features IN --set subband --csv OUT", Samples)]
    [InlineData("analyze IN --csv OUT", Manifest)]
    [InlineData("analyze IN --events OUT", Labels)]
    [InlineData("analyze IN --report OUT", Labels)]
    [InlineData("page OUT", Manifest)]
    public void The_old_file_is_kept_and_named_and_a_repeat_of_the_call_keeps_no_more(string call, string old)
    {
        string output = _folder.Write("other.csv", old);
        string[] args = [.. call.Split(' ').Select(word => word switch { "IN" => _recording, "OUT" => output, _ => word })];

        var run = Tool.Run(args);
        Tool.Run(args);

        Assert.Equal(0, run.ExitCode);
        Assert.Contains("kept as other.csv.bak", run.Error);
        Assert.NotEqual(old, File.ReadAllText(output));
        Assert.Equal(old, File.ReadAllText(Assert.Single(Directory.GetFiles(_folder.Root, "*.bak"))));
    }

    [Fact]
    public void A_kept_file_is_not_replaced_by_the_next()
    {
        string output = _folder.PathOf("other.edf");
        File.Copy(_recording, output);

        Tool.Run("convert", _recording, output, "--channels", "1");
        byte[] second = File.ReadAllBytes(output);
        Tool.Run("convert", _recording, output, "--channels", "2");

        Assert.Equal(File.ReadAllBytes(_recording), File.ReadAllBytes($"{output}.bak"));
        Assert.Equal(second, File.ReadAllBytes($"{output}.2.bak"));
    }
}
