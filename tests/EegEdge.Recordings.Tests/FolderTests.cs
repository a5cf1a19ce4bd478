using EegEdge.Recordings.Folders;
using EegEdge.Recordings.Labels;

namespace EegEdge.Recordings.Tests;

public sealed class FolderTests : RecordingTests
{
    private readonly List<string> _warnings = [];

    [Fact]
    public void CHB_MIT_is_in_the_order_of_its_numbers_and_case_21_is_case_1_again()
    {
        Put("chb21/chb21_01.edf", "chb02/chb02_16+.edf", "chb02/chb02_16.edf", "chb17/chb17b_57.edf", "chb17/chb17a_03.edf");
        Put("chb01/chb01_03.edf", "chb01/chb01_03.edf.seizures", "chb01/chb01-summary.txt", "SHA256SUMS.txt", "chb01/._chb01_03.edf");

        Assert.Equal(
            ["chb01 chb01_03", "chb01 chb21_01", "chb02 chb02_16", "chb02 chb02_16+", "chb17 chb17a_03", "chb17 chb17b_57"], Listed());
        Assert.Empty(_warnings);
    }

    [Fact]
    public void Siena_and_TUH_name_their_patients_and_sources()
    {
        Put("siena/PN10/PN10-10.edf", "siena/PN10/PN10-4.5.6.edf", "siena/PN10/PN10-3.edf", "siena/subject_info.csv");
        Put("edf/dev/aaaaaxyz/s002_2003/01_tcp_ar/aaaaaxyz_s002_t000.edf", "edf/dev/aaaaaxyz/s001_2003/02_tcp_le/aaaaaxyz_s001_t001.edf");

        Assert.Equal(
            ["aaaaaxyz aaaaaxyz_s001_t001", "aaaaaxyz aaaaaxyz_s002_t000", "PN10 PN10-3", "PN10 PN10-4.5.6", "PN10 PN10-10"], Listed());
        Assert.Equal(["tuh", "siena"], Manifest.Read(Folder.Root).Select(entry => entry.Source).Distinct());
    }

    [Fact]
    public void BIDS_is_in_the_order_of_its_scans_or_else_its_runs_and_has_no_copies()
    {
        Put("sub-1/eeg/sub-1_run-10_eeg.edf", "sub-1/eeg/sub-1_run-2_eeg.edf", "sub-1/ecg/sub-1_run-2_ecg.edf", "participants.tsv");
        Put("sub-2/ses-post/eeg/sub-2_ses-post_eeg.edf", "sub-2/ses-pre/eeg/sub-2_ses-pre_eeg.edf", "derivatives/sub-1/sub-1_eeg.edf");
        Folder.Write("sub-2/ses-pre/sub-2_ses-pre_scans.tsv", "filename\tacq_time\neeg/sub-2_ses-pre_eeg.edf\t1920-05-01T10:00:00Z\n");
        Folder.Write("sub-2/ses-post/sub-2_ses-post_scans.tsv", "filename\tacq_time\neeg/sub-2_ses-post_eeg.edf\t1920-06-01T09:00:00\n");

        Assert.Equal(["sub-1 sub-1_run-2_eeg", "sub-1 sub-1_run-10_eeg", "sub-2 sub-2_ses-pre_eeg", "sub-2 sub-2_ses-post_eeg"], Listed());
    }

    [Fact]
    public void Two_BIDS_data_sets_do_not_share_their_first_subject()
    {
        Put("a/sub-01/eeg/sub-01_eeg.edf", "b/sub-01/eeg/sub-01_eeg.edf");

        Assert.Equal([("a/sub-01", "a"), ("b/sub-01", "b")], Manifest.Read(Folder.Root).Select(entry => (entry.Subject, entry.Source)));
    }

    [Fact]
    public void A_plain_folder_has_a_subfolder_a_person_and_says_what_it_skips()
    {
        Put("ann/friday.edf", "bo/notes.txt", "bo/old.set");
        File.WriteAllBytes(Folder.PathOf("ann/monday.edf"), (EdfBytes.Labelled("A") with { Start = "26.02.2112.30.45" }).ToArray());
        string samples = "time,A\n" + Rows(200, row => $"{row / 250.0},1");
        Folder.Write("bo/night.csv", samples);
        Folder.Write("ann/friday.csv", samples);
        Folder.Write("bo/alarms.tsv", "onset\tduration\n" + Rows(200, row => $"{row}\t1"));

        Assert.Equal(["ann monday", "ann friday", "bo night"], Listed());
        Assert.All(["friday.csv", "notes.txt", "alarms.tsv", "old.set"], name => Assert.Contains(name, string.Concat(_warnings)));
    }

    [UnixFact]
    public void A_link_back_up_the_tree_is_not_followed()
    {
        Put("ann/a.edf");
        Directory.CreateSymbolicLink(Folder.PathOf("ann/all"), Folder.Root);

        Assert.Equal(["ann a"], Listed());
    }

    [Fact]
    public void A_manifest_in_the_folder_stands_for_it()
    {
        Put("a.edf", "b.edf");
        Folder.Write("manifest.csv", "file,subject,source\nb.edf,bo,home\n");

        Assert.Equal(
            ("b.edf", "bo", "home"),
            Assert.Single(Manifest.Read(Folder.Root)) is var only ? (only.File, only.Subject, only.Source) : default);
    }

    [Theory]
    [InlineData("José\u00A0 01")]
    [InlineData("\u200EJo\u200Bsé 01\u2060")]
    [InlineData("jose\u0301\u202F0\u00AD1")]
    public void Names_that_print_alike_are_one_person(string other)
    {
        Put("a.edf", "b.edf");
        Folder.Write("manifest.csv", $"file,subject\na.edf,José 01\nb.edf,{other}\n");

        Assert.Equal(["José 01 a", "José 01 b"], Listed());
    }

    [Fact]
    public void People_can_be_left_out_and_a_name_that_fits_no_one_is_told()
    {
        Put("sub-01/sub-01_eeg.edf", "sub-02/sub-02_eeg.edf");

        Assert.Equal("sub-02", Assert.Single(Manifest.Read(Folder.Root, _warnings.Add, ["01", "chb09"])).Subject);
        Assert.Contains("chb09", Assert.Single(_warnings));
    }

    [Fact]
    public void A_folder_without_recordings_is_refused() =>
        Assert.Contains("holds no recordings", Refusal(() => Manifest.Read(Folder.Root)));

    [Theory]
    [InlineData("sub-01/eeg/sub-01_run-1_eeg.edf", "sub-01/eeg/sub-01_run-1_events.tsv")]
    [InlineData("PN10/PN10-4.5.6.edf", "PN10/PN10-4.5.6_events.tsv")]
    [InlineData("../../night.bdf", "night_events.tsv")]
    public void Detections_mirror_the_tree_and_stay_inside_it(string file, string expected) =>
        Assert.Equal(expected, RecordingFolder.EventsNameOf(file));

    private string[] Listed() =>
        [.. Manifest.Read(Folder.Root, _warnings.Add).Select(entry => $"{entry.Subject} {Path.GetFileNameWithoutExtension(entry.File)}")];

    private void Put(params string[] files)
    {
        foreach (string path in files.Select(Folder.PathOf))
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path));
            File.WriteAllBytes(
                path, path.EndsWith(".edf", StringComparison.Ordinal) ? EdfBytes.Labelled("A").ToArray() : "text"u8.ToArray());
        }
    }
}
