using System.Text.Json;
using EegEdge.Cli;
using EegEdge.Hub.Diary;
using EegEdge.Hub.Eeg;
using EegEdge.Hub.Learning;

namespace EegEdge.Hub.Tests;

public sealed class LearningTests
{
    /// <summary>S is a seizure, F a false alarm and O ordinary EEG, oldest first. What is held back is given in lower case.</summary>
    [Theory]
    [InlineData("SF", "sF")]
    [InlineData("SS", "Ss")]
    [InlineData("OFOFOSFFS", "OFOFoSffs")]
    public void The_latest_of_each_kind_are_held_back_from_the_fit(string diary, string expected)
    {
        var clips = diary.Select((letter, index) => new LabelledClip(
            new EegFile("", "", index, 0),
            letter == 'O'
                ? null
                : new(DiaryKind.Alarm, default, index) { Verdict = letter == 'S' ? EventVerdict.Seizure : EventVerdict.False }))
            .ToList();
        var split = ClipSplit.Of(clips);

        Assert.Equal(clips.Except(split.Tested), split.Fitted);
        Assert.Equal(expected,
            string.Concat(clips.Zip(diary, (clip, letter) => split.Tested.Contains(clip) ? char.ToLowerInvariant(letter) : letter)));
    }

    [Fact]
    public async Task The_folder_of_a_running_hub_serves_train_and_validate_and_no_model_goes_up_during_an_alarm()
    {
        await using var room = new Bedroom(WornDevice.Tones((30, 60), (110, 140))).Start();
        room.Run(180);
        room.Events(DiaryKind.Alarm)
            .ForEach(alarm => room.Hub.Diary.Change(alarm.Id, item => item with { Verdict = EventVerdict.Seizure }));
        room.Run(1);

        using var scratch = new TempFolder();
        string folder = room.Options.Folder.Root, model = scratch.PathOf("personal.eegm");
        await RunAsync("train", folder, "--out", model);

        // The model that raised the alarms must find them again where the clips say that they are.
        File.WriteAllBytes(model, room.Options.KnownModels[0].ToBytes());
        var figures = JsonElement.Parse(await RunAsync("validate", folder, "--model", model, "--json"));
        Assert.Equal((2, 1), (figures.GetProperty("seizures").GetInt32(), figures.GetProperty("sensitivity").GetDouble()));

        await room.Hub.Models.AdaptAsync(CancellationToken.None);
        var refusal = await Assert.ThrowsAsync<InvalidDataException>(() => room.Hub.Models.UploadAsync(room.Hub.Models.Candidate.Checksum));
        Assert.Contains("has no alarm", refusal.Message);
    }

    private static async Task<string> RunAsync(params string[] arguments)
    {
        using StringWriter output = new(), error = new();
        Assert.True(await CommandLine.RunAsync(arguments, new Terminal(output, error), CancellationToken.None) == 0, $"{error}");
        return output.ToString();
    }
}
