using System.Globalization;
using System.Text;
using EegEdge.IO;
using EegEdge.Recordings.Export;
using EegEdge.Recordings.Labels;
using Signal = EegEdge.Recordings.Tests.EdfBytes.Signal;

namespace EegEdge.Recordings.Tests;

/// <summary>A damaged file is read or refused, and never crashes the reader. EEGEDGE_FUZZ_ROUNDS makes the run longer.</summary>
public sealed class FuzzTests : RecordingTests
{
    private static readonly int Rounds = int.Parse(
        Environment.GetEnvironmentVariable("EEGEDGE_FUZZ_ROUNDS") ?? "300", CultureInfo.InvariantCulture);

    private static readonly string[] Tokens =
    [
        "0       ", "-1      ", "99999999", "1e-6    ", "1e19", "1e308", "NaN", "0.000001", "-", ",", ";", "\"", "\n", "\r", "\t", " ",
        "\0", "\u0014", "\u0015", "\u00FF\u00FE", "#", "%", "(", ":", ".", "time", "EDF Annotations ", "+99999999\u0014\u0014",
    ];

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void EDF_and_BDF(bool isBdf) => Fuzz(
        new EdfBytes(new Signal("F7", 20), new Signal("T7", 20), new Signal("ECG", 5))
        {
            IsBdf = isBdf,
            Reserved = "EDF+D",
            Notes = ["+0||\0+1~2|Seizure|", "+1||", "+7.5||\0+8|sz end|"],
        }.ToArray(),
        UseRecording);

    [Fact]
    public void Tables() => Fuzz(
        Encoding.UTF8.GetBytes(
            "Title\ntime;F7 (uV);T7;marker\n" + Rows(12, row => $"0,{row * 4:000};{row},5;-3;{(row == 5 ? "sz" : "")}")), UseRecording);

    [Fact]
    public void OpenBCI_logs() => Fuzz(
        Encoding.UTF8.GetBytes(
            "%OpenBCI Raw EEG Data\n%Number of channels = 2\n%Sample Rate = 250.0 Hz\n" +
            Rows(14, row => $"{row}, 1.25, -3.50, 12:00:53.{row:000}")),
        UseRecording);

    [Fact]
    public void BrainVision_headers()
    {
        File.WriteAllBytes(Folder.PathOf("a.eeg"), new byte[80]);
        Fuzz(
            Encoding.UTF8.GetBytes(
                "Brain Vision Data Exchange Header File\n[Common Infos]\nDataFile=a.eeg\nNumberOfChannels=2\nSamplingInterval=4000\n" +
                "[Binary Infos]\nBinaryFormat=INT_16\n[Channel Infos]\nCh1=F7,,0.1,µV\nCh2=T7,,0.1,µV\n"),
            UseRecording);
    }

    [Fact]
    public void TUH_labels() =>
        Fuzz("# duration = 90.00 secs\nchannel,start_time,stop_time,label\nTERM,1.5,20.0,seiz\n"u8.ToArray(), path => EventFile.Read(path));

    [Fact]
    public void Event_files() =>
        Fuzz("onset\tduration\teventType\n1.5\t20\tsz\n90\tn/a\tsz\n100\t0\tsz end\n"u8.ToArray(), path => EventFile.Read(path));

    [Fact]
    public void Manifests() => Fuzz("file,subject,label\n\"fuzzed\",a,seizure\n"u8.ToArray(), path => Manifest.Read(path));

    private static void UseRecording(string path)
    {
        var recording = Recording.Open(path);
        Assert.All(recording.Segments.Zip(recording.Segments.Skip(1)), pair => Assert.True(pair.First.End <= pair.Second.Start + 1e-6));
        SeizureLabels.Of(recording);

        var view = ExportView.Of(recording, null, []);
        new CsvExport(view, []).Write(new CsvOutput(TextWriter.Null));
        using (var copy = File.Create($"{path}.edf"))
        {
            new EdfExport(view, isBdf: false, []).Write(copy);
        }

        Assert.Null(Record.Exception(() => Recording.Open($"{path}.edf")));
        Assert.All(Microvolts(recording), value => Assert.True(float.IsFinite(value)));
    }

    private static byte[] Mutate(byte[] original, Random random)
    {
        List<byte> bytes = [.. original];
        for (int changes = random.Next(1, 4); changes > 0 && bytes.Count > 0; changes--)
        {
            int at = random.Next(bytes.Count);
            byte[] token = Encoding.Latin1.GetBytes(Tokens[random.Next(Tokens.Length)]);
            switch (random.Next(10))
            {
                case 0:
                    bytes.RemoveRange(at, random.Next(bytes.Count - at + 1));
                    break;
                case 1 or 2:
                    bytes.InsertRange(at, token);
                    break;
                case 3 or 4:
                    bytes[at] = (byte)random.Next(256);
                    break;
                default:
                    // The numbers in a header begin at multiples of eight.
                    at -= at % 8;
                    bytes.RemoveRange(at, Math.Min(token.Length, bytes.Count - at));
                    bytes.InsertRange(at, token);
                    break;
            }
        }

        return [.. bytes];
    }

    private void Fuzz(byte[] original, Action<string> use)
    {
        string path = Folder.PathOf("fuzzed");
        int refused = 0;
        for (int seed = 0; seed < Rounds; seed++)
        {
            File.WriteAllBytes(path, Mutate(original, new Random(seed)));
            var failure = Record.Exception(() => use(path));
            if (failure is not null && (failure is not InvalidDataException || !failure.Message.Contains(path)))
            {
                Assert.Fail($"Seed {seed}: {failure}");
            }

            refused += failure is null ? 0 : 1;
        }

        // Both outcomes must occur, or the changes are too weak or too strong to test anything.
        Assert.InRange(refused, Rounds / 50, Rounds - (Rounds / 50));
    }
}
