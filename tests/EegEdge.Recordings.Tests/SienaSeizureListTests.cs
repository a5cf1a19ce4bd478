using EegEdge.Recordings.Labels;

namespace EegEdge.Recordings.Tests;

/// <summary>Made-up lists with the slips of the published ones. Each recording lasts two hours from 23:00.</summary>
public sealed class SienaSeizureListTests : RecordingTests
{
    private const string Registration = "Registration start time: 23.00.00\nRegistration end time: 01.00.00\n";
    private const string Seizure = "Seizure start time: 00.10.00\nSeizure end time: 00.11.00\n";

    [Theory]
    [InlineData("PN06-1.edf", "Seizure n 1 (in sleep):\r\nFile name: PN06-1.edf \r\n" + Registration + Seizure, 0)]
    [InlineData("PN06-1.edf", "File name: PNO6-1.edf\n" + Registration + Seizure, 0)]
    [InlineData("PN11-1.edf", "File name: PN11-.edf\n" + Registration + Seizure, 0)]
    [InlineData("PN01-1.edf", "File name: PN01.edf\n" + Registration + "\nSeizure n 1\nStart time: 00:10:00\nEnd time:00:11.00\n", 0)]
    [InlineData("PN10-7.8.edf", "File name: PN10-7.8.edf\nRegistration start time:2 3.00.00\n" + Seizure, 0)]
    [InlineData("PN14-3.edf", "File name: PN14-3.edf\nRegistration start time: 22.30.00\nRegistration end time: 01.00.00\n" + Seizure, 1)]
    [InlineData("PN00-3.edf", "File name: PN00-3.edf\n" + Registration + "Seizure start time: 00.10.00\nSeizure end time: 01.11.00\n", 1)]
    [InlineData(
        "PN10-3.edf",
        "File name: PN10-3.edf\n" + Registration +
        "Seizure start time: 00.09.54 (CLINICAL ONSET); 00.10.00 (ELECTRIC ONSET)\nSeizure end time: 00.11.20 opure 00.11.00\n",
        0)]
    public void Each_slip_gives_the_same_seizure(string name, string list, int warnings)
    {
        var labels = Labels(name, list);

        Assert.Equal([new Interval(4200, 4260)], labels.Seizures);
        Assert.Equal(warnings, labels.Warnings.Count);
    }

    [Fact]
    public void A_files_later_seizure_may_leave_the_registration_out() => Assert.Equal(
        [new(4200, 4260), new(4800, 4830)],
        Labels(
            "PN12-1.2.edf",
            $"File name: PN12-1.2.edf\n{Registration}{Seizure}\nFile name: PN12-1.2.edf\nSeizure start time: 00.20.00\n" +
            $"Seizure end time: 00.20.30\n\nFile name: PN12-3.edf\n{Registration}Seizure start time: 00.40.00\n").Seizures);

    [Theory]
    [InlineData("Seizure start time: 00.10.00\n", "lacks a time")]
    [InlineData("Seizure start time: soon\n", "'soon' in place of a time")]
    [InlineData("Seizure start time: 05.00.00\nSeizure end time: 05.01.00\n", "begins outside")]
    public void A_fault_is_named(string seizure, string expected) =>
        Assert.Contains(expected, Refusal(() => Labels("PN00-1.edf", $"File name: PN00-1.edf\n{Registration}{seizure}")));

    private SeizureLabels Labels(string name, string list)
    {
        Folder.Write($"Seizures-list-{name[..4]}.txt", $"Data Sampling Rate: 512 Hz\n\nChannel 1: Fp1\n\n{list}");
        var file = EdfBytes.Labelled("EEG F7") with { Start = "01.01.1623.00.00", Records = 2, RecordSeconds = "3600" };
        File.WriteAllBytes(Folder.PathOf(name), file.ToArray());
        return SeizureLabels.Of(Recording.Open(Folder.PathOf(name)));
    }
}
