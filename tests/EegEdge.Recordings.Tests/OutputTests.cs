using EegEdge.IO;

namespace EegEdge.Recordings.Tests;

public sealed class OutputTests : RecordingTests
{
    [Fact]
    public void A_failed_write_leaves_the_old_file_and_nothing_else()
    {
        string path = Folder.Write("out.csv", "old");

        Assert.Throws<OperationCanceledException>(() => AtomicFile.Write(path, stream =>
        {
            stream.Write(new byte[100_000]);
            throw new OperationCanceledException();
        }));

        Assert.Equal([path], Directory.GetFiles(Folder.Root));
        Assert.Equal("old", File.ReadAllText(path));
    }

    [Fact]
    public void An_input_is_not_overwritten_under_any_of_its_names()
    {
        string input = Folder.Write("in.edf", "samples");
        List<string> names = [input, Path.Combine(Folder.Root, ".", "in.edf")];
        if (!OperatingSystem.IsWindows())
        {
            names.Add(File.CreateSymbolicLink(Folder.PathOf("link.edf"), "in.edf").FullName);
            names.Add(Path.Combine(Directory.CreateSymbolicLink(Folder.PathOf("here"), ".").FullName, "in.edf"));
        }

        Assert.All(names, name => Assert.Contains(
            "also an input", Assert.Throws<IOException>(() => AtomicFile.WriteAllText(name, "", null, input)).Message));
        Assert.Equal("samples", File.ReadAllText(input));
    }

    [Theory]
    [InlineData("in.eeg")]
    [InlineData("in.vmrk")]
    public void The_parts_of_a_BrainVision_input_are_inputs_too(string part) => Assert.Contains(
        "also an input",
        Assert.Throws<IOException>(() => OutputPath.Check(Folder.Write(part, "old"), Folder.PathOf("in.vhdr"))).Message);

    [Fact]
    public void A_missing_folder_is_named_before_any_work() => Assert.Contains(
        "folder does not exist",
        Assert.Throws<DirectoryNotFoundException>(() => OutputPath.Check(Folder.PathOf("no/a.csv"))).Message);

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("-5", "'-5")]
    [InlineData(" @A1", " '@A1")]
    [InlineData("a;=1+1", "\"a;'=1+1\"")]
    [InlineData("say \"F7-T7\", twice", "\"say \"\"F7-T7\"\", twice\"")]
    [InlineData(-5.5, "-5.5")]
    [InlineData(double.NaN, "")]
    [InlineData(null, "")]
    public void Text_stays_text_and_numbers_stay_numbers(object? cell, string expected)
    {
        using var text = new StringWriter();
        new CsvOutput(text).Row(1, cell);

        Assert.Equal($"1,{expected}\n", text.ToString());
    }
}
