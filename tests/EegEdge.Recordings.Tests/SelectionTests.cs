using Signal = EegEdge.Recordings.Tests.EdfBytes.Signal;

namespace EegEdge.Recordings.Tests;

/// <summary>The channels begin with 1, 3, 9, 27..., so a signal's first sample tells how it was formed.</summary>
public sealed class SelectionTests : RecordingTests
{
    [Theory]
    [InlineData("F7-T7", "ECG,f7-t7", 3)]
    [InlineData("F7-T7", "EEG F7-T3", 1)]
    [InlineData("F7-T7", "F7 - T7", 1)]
    [InlineData("F7-T7", "F7_T7", 1)]
    [InlineData("F7-T7", "EEG F7-EEG T7", 1)]
    [InlineData("F7-T7", "F7-T7-0,F7-T7-1", 1)]
    [InlineData("F7-T7", "F7-T7,F7-T7", 1)]
    [InlineData("F7-T7", "T7-F7", -1)]
    [InlineData("F7-T7", "F7,T7,F7-T7", 9)]
    [InlineData("F7-T7", "F7..,T7..", 1 - 3)]
    [InlineData("F7-T7", "EEG T3-REF,EEG F7-REF", 3 - 1)]
    [InlineData("F7-T7", "EEG F7-LE,EEG T3-LE", 1 - 3)]
    [InlineData("F7-T7", "EEG.F7,EEGT7", 1 - 3)]
    [InlineData("F7-T7", "F7:A1,T3:A1", 1 - 3)]
    [InlineData("T8-P8", "T4-Cz,T6-Cz", 1 - 3)]
    [InlineData("F7-O1", "F7-T7,P7-T7,P7-01", 1 - 3 + 9)]
    [InlineData("F7", "F7-T7,EEG F7-AVG", 3)]
    [InlineData("2", "A,B", 3)]
    [InlineData("2", "2,1", 1)]
    [InlineData("F7-T7", "Ch F7,Ch T7", 1 - 3)]
    [InlineData("2-1", "Channel 1,Channel 2", 3 - 1)]
    [InlineData("1-3", "A,B,C", 1 - 9)]
    [InlineData("EXG Channel 1-EXG Channel 0", "EXG Channel 0,EXG Channel 1", 3 - 1)]
    public void A_signal_is_found_however_it_is_spelt_or_stored(string wanted, string labels, float first) =>
        Assert.Equal(first, Microvolts(Open(EdfBytes.Labelled(labels.Split(','))), wanted)[0]);

    [Theory]
    [InlineData("F7-T7", "F7-A1,T7-A2")]
    [InlineData("F7-T7", "F7-T7A,FT7")]
    [InlineData("F7-T7", "EMG F7,EMG T7")]
    [InlineData("F7", "F7-T7")]
    [InlineData("3", "A,B")]
    public void A_signal_that_the_file_cannot_give_is_not_invented(string wanted, string labels) =>
        Assert.False(Open(EdfBytes.Labelled(labels.Split(','))).Has(wanted));

    [Fact]
    public void A_missing_signal_is_named_with_what_the_file_has_and_the_way_out()
    {
        string message = Refusal(() => Open(EdfBytes.Labelled("F7-T7", "C3", "C4")).Select(["F7-T7", "T8-P8"]));

        Assert.Contains("has no T8-P8 (it has F7-T7, C3, C4)", message);
        Assert.Contains("say which signals feed", message);
    }

    [Fact]
    public void Stand_ins_replace_the_wanted_signals_one_for_one()
    {
        var recording = Open(EdfBytes.Labelled("C3", "C4"));

        Assert.Equal(["C4", "C3 - C4"], recording.Select(["F7-T7", "T8-P8"], ["c4", "C3-C4"]).Sources);
        Assert.Contains("Recording.Select names 1", Refusal(() => recording.Select(["F7-T7", "T8-P8"], ["C3"])));
    }

    [Theory]
    [InlineData("mV", null, 1000, null)]
    [InlineData("V", null, 1e6, null)]
    [InlineData("nV", null, 0.001, null)]
    [InlineData("\u00B5V", null, 1, null)]
    [InlineData("\u00C2\u00B5V", null, 1, null)]
    [InlineData("\u0083\u00CAV", null, 1, null)]
    [InlineData(".V", "mV", 1000, null)]
    [InlineData("", null, 1, "microvolts are assumed")]
    [InlineData("mV", "uV", 1, "RecordingOptions.Unit replaces it")]
    public void Units_become_microvolts_and_are_never_guessed_in_silence(string unit, string? option, float microvolts, string? warning)
    {
        var recording = Open(new EdfBytes(new Signal("A") { Unit = unit }), new() { Unit = option });

        Assert.Equal(microvolts, Microvolts(recording)[1]);
        Assert.Equal(warning is null ? [] : [true], recording.Select(["A"]).Warnings.Select(text => text.Contains(warning)));
    }

    [Fact]
    public void An_unreadable_unit_is_quoted_with_the_way_to_state_it() =>
        Assert.Matches("'.V'.*RecordingOptions.Unit", Refusal(() => Open(new EdfBytes(new Signal("A") { Unit = ".V" })).Select(["A"])));

    [Fact]
    public void A_channel_without_a_scale_harms_only_those_who_ask_for_it()
    {
        var recording = Open(
            new EdfBytes(new Signal("-") { Digital = (0, 0) }, new Signal("B") { Physical = ("x", "1") }, new Signal("A")));

        Assert.Equal(Ramp(12), Microvolts(recording, "A"));
        Assert.Contains("'B' cannot be used", Assert.Single(recording.Warnings));
        Assert.Contains("range is empty or unreadable", Refusal(() => recording.Select(["B"])));
    }
}
