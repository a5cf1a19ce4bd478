using System.IO.Compression;
using EegEdge.Studies.Data;

namespace EegEdge.Studies.Tests.Data;

public sealed class BonnDataTests : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly List<string> _warnings = [];

    [Theory]
    [InlineData("Z/Z00#.txt", "S/S00#.txt")]
    [InlineData("a/z00#.TXT", "e/s00#.TXT")]
    [InlineData("bonn/Set A/#.txt", "bonn/set_E/#.txt")]
    [InlineData("Z00#.txt", "S00#.txt")]
    public void The_sets_are_found_under_either_name_in_a_folder_or_a_zip(string healthy, string seizure)
    {
        WriteSets(healthy, seizure);
        _folder.Write("data/README.txt", "Not a segment.");
        ZipFile.CreateFromDirectory(_folder.PathOf("data"), _folder.PathOf("data.zip"));

        AssertHoldsBothSets("data");
        AssertHoldsBothSets("data.zip");
    }

    [Fact]
    public void Each_set_may_be_zipped_and_one_that_is_also_unzipped_counts_once()
    {
        WriteSets("Z/Z00#.txt", "S/S00#.txt");
        ZipFile.CreateFromDirectory(_folder.PathOf("data/Z"), _folder.PathOf("data/Z.zip"));
        ZipFile.CreateFromDirectory(_folder.PathOf("data/S"), _folder.PathOf("data/s.ZIP"));
        Directory.Delete(_folder.PathOf("data/S"), recursive: true);
        ZipFile.CreateFromDirectory(_folder.PathOf("data"), _folder.PathOf("data.zip"));

        AssertHoldsBothSets("data");
        AssertHoldsBothSets("data.zip");
    }

    [Theory]
    [InlineData("Z/Z002.txt", "1\n2\n", "it has 2")]
    [InlineData("Z/Z002.txt", "1\nNaN\n", "line 2 is not a sample")]
    [InlineData("S.zip", "PK", "not a whole zip file")]
    public void A_damaged_file_is_named(string file, string content, string cause)
    {
        WriteSets("Z/Z00#.txt", "S/S00#.txt");
        _folder.Write($"data/{file}", content);

        string message = Assert.Throws<InvalidDataException>(() => AssertHoldsBothSets("data")).Message;

        Assert.Contains(Path.GetFileName(file), message);
        Assert.Contains(cause, message);
    }

    [Fact]
    public void A_missing_set_is_named_by_both_its_letters()
    {
        WriteSets("Z/Z00#.txt", "F/F00#.txt");

        Assert.Contains("0 segments of Bonn set E (S)", Assert.Throws<InvalidDataException>(() => AssertHoldsBothSets("data")).Message);
    }

    public void Dispose() => _folder.Dispose();

    private void WriteSets(string healthy, string seizure)
    {
        foreach (int value in new[] { 1, 2, 3, 4, 5, -1, -2, -3, -4, -5 })
        {
            string path = _folder.PathOf("data/" + (value > 0 ? healthy : seizure).Replace("#", $"{Math.Abs(value)}"));
            Directory.CreateDirectory(Path.GetDirectoryName(path));
            File.WriteAllLines(path, Enumerable.Repeat(FormattableString.Invariant($"{value}"), BonnFile.Samples));
        }
    }

    private void AssertHoldsBothSets(string name)
    {
        var data = BonnData.Load(_folder.PathOf(name), "AE", _warnings.Add);

        Assert.Equal([1, 2, 3, 4, 5], data['A'].Select(segment => segment[0]));
        Assert.Equal([-1, -2, -3, -4, -5], data['E'].Select(segment => segment[^1]));
        Assert.Contains("the published set has 100", _warnings[^1]);
    }
}
