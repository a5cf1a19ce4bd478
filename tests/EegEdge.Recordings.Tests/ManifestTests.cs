using System.Text;
using EegEdge.IO;
using EegEdge.Recordings.Labels;

namespace EegEdge.Recordings.Tests;

public sealed class ManifestTests : IDisposable
{
    private const string Clean = "file,subject,label,episode,kind\nclips/a.edf,Réf,seizure,e1,ictal\nclips/b.edf,Réf,,,\n";

    private readonly TempFolder _folder = new();

    public ManifestTests()
    {
        Directory.CreateDirectory(_folder.PathOf("clips"));
        _folder.Write("clips/a.edf", "");
        _folder.Write("clips/b.edf", "");
    }

    public static TheoryData<string> Layouts =>
    [
        Clean,
        Clean.Replace(',', ';'),
        Clean.Replace(',', '\t'),
        Clean.Replace(",", " , "),
        Clean.Replace("\n", "\r\n"),
        Clean.Replace('\n', '\r'),
        Clean.Replace('/', '\\'),
        Clean.Replace("\n", ",,\n,,,,,,\n\n"),
        Clean.Replace(",,,", "").TrimEnd(),
        Clean.Replace("file,subject", "File,\"SUBJECT\"").Replace("seizure", "Seizure"),
        Clean.Replace("Réf,,", "RÉF,,"),
        Clean.Replace("clips/b", "# later, perhaps\n#clips/c.edf,x\nfile,subject,label,episode,kind\nclips/b"),
        "The \"file list,,,,\n\n" + Clean,
        "sep=;\n" + Clean.Replace(',', ';') + "\u001A",
        "kind,notes,episode,label,subject,file\nictal,\"two,\nlines\",e1,seizure,Réf,clips/a.edf\n,,,,Réf, \"clips/b.edf\"\n",
    ];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [MemberData(nameof(Layouts))]
    public void Every_layout_gives_the_clean_files_entries(string text) => AssertClean(_folder.Write("m.csv", text));

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("latin1", false)]
    public void Every_encoding_gives_the_clean_files_entries(string name, bool hasMark)
    {
        File.WriteAllBytes(_folder.PathOf("m.csv"), Encoding.GetEncoding(name).GetBytes((hasMark ? "\uFEFF" : "") + Clean));
        AssertClean(_folder.PathOf("m.csv"));
    }

    [Theory]
    [InlineData("", "it is empty")]
    [InlineData("path,label\nclips/a.edf,seizure", "no header row with the column 'file' (it begins 'path,label')")]
    [InlineData("file\n", "lists no recordings")]
    [InlineData("title\n\nfile\n\nclips/c.edf", "Line 5 of")]
    [InlineData("file,label\nclips/a.edf,siezure", "the label 'siezure'")]
    [InlineData("file,label\n,seizure", "names no file")]
    [InlineData("file\nclips/a.edf\nclips/../clips/a.edf", "again after line 2")]
    [InlineData("file,kind\nclips/a.edf,\"rest\nclips/b.edf,rest\n", "never closed")]
    [InlineData("file,kind\nclips/a.edf,rest,eyes open", "more cells")]
    [InlineData("file,label,label\nclips/a.edf,seizure,background", "more than one column named 'label'")]
    [InlineData("PK\u0003\u0004", "save the sheet as CSV")]
    public void A_fault_is_named(string text, string expected) =>
        Assert.Contains(expected, Assert.Throws<InvalidDataException>(() => Manifest.Read(_folder.Write("m.csv", text))).Message);

    [Fact]
    public void A_name_in_another_code_page_is_blamed_on_the_encoding()
    {
        _folder.Write("Ночь.edf", "");
        File.WriteAllBytes(_folder.PathOf("m.csv"), CodePagesEncodingProvider.Instance.GetEncoding(1251)!.GetBytes("file\nНочь.edf"));

        Assert.Contains(
            "save the manifest as UTF-8", Assert.Throws<InvalidDataException>(() => Manifest.Read(_folder.PathOf("m.csv"))).Message);
    }

    [Fact]
    public void A_file_over_the_size_limit_is_refused()
    {
        using (var file = File.Create(_folder.PathOf("m.csv")))
        {
            file.SetLength(TextFile.MostBytes + 1);
        }

        Assert.Contains("limit of 64 MB", Assert.Throws<InvalidDataException>(() => TextFile.ReadAllText(_folder.PathOf("m.csv"))).Message);
    }

    [Theory]
    [InlineData("file,patient,label", "no column subject, episode, kind, and 'patient' is not read")]
    [InlineData("file,Subject,label", "^$")]
    public void A_column_that_may_be_misspelt_is_named(string header, string expected)
    {
        string warning = "";
        Manifest.Read(_folder.Write("m.csv", $"{header}\nm.csv,a,seizure\n"), text => warning = text);
        Assert.Matches(expected, warning);
    }

    private void AssertClean(string path) => Assert.Equal(
        [
            (Path.GetFullPath(_folder.PathOf("clips/a.edf")), "Réf", ClipLabel.Seizure, "e1", "ictal"),
            (Path.GetFullPath(_folder.PathOf("clips/b.edf")), "Réf", ClipLabel.FromAnnotations, "", ""),
        ],
        Manifest.Read(path).Select(entry => (entry.Path, entry.Subject, entry.Label, entry.Episode, entry.Kind)));
}
