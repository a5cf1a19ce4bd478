using System.Text;
using EegEdge.Firmware.Configuration;
using EegEdge.SelfTest.Bench;
using EegEdge.SelfTest.Checks;

namespace EegEdge.Portability.Tests;

public sealed class SelfTestProgramTests
{
    private const string Refresh = "dotnet test tests/EegEdge.Portability.Tests --filter Checksums -e EEGEDGE_REFRESH=1";

    [Fact]
    public void Checksums_are_the_desktops()
    {
        string[] results = [.. Catalogue.All().Select(check => check.Result())];
        if (Environment.GetEnvironmentVariable("EEGEDGE_REFRESH") == "1")
        {
            File.WriteAllText(Repository.PathOf("firmware/EegEdge.SelfTest/Checks/Expected.cs"), Source(results));
            return;
        }

        Assert.True(
            results.SequenceEqual(Expected.Results()),
            $"These results changed:\n{string.Join('\n', results.Except(Expected.Results()))}\nIf that was meant, run: {Refresh}");
    }

    [Fact]
    public void No_two_checks_give_the_same_checksum() =>
        Assert.Distinct(Expected.Results().Select(result => result.Split(' ')[0]));

    [Fact]
    public void A_check_fails_against_another_checksum()
    {
        var check = new ModelFileCheck();

        Assert.Null(check.FindProblem([check.Result()]));
        Assert.Contains(check.Result(), check.FindProblem([$"00000000 {check.Name}"]), StringComparison.Ordinal);
    }

    // A checksum would agree just as well if the device did nothing on both runtimes.
    [Fact]
    public void The_story_takes_the_firmware_through_all_that_it_claims()
    {
        string heard = Listen(ChipLayout.OneChip, DeviceSettings.StandardClockHertz, StoryCheck.Play);

        string[] milestones =
        [
            "failed=0", "state=OK", "reason=refused", "reason=unknown-command", "source=stored", "badLines=1", "kind=marker",
            "\nraw ", "state=ALARM", "acked=1", "prolonged=1 ", "reason=battery-empty", "LeadOff", "reason=chip-reset", "kind=boot",
            "reason=no-chip", "source=stored", "latched=1", "\nentry ", "kind=watchdog",
        ];
        int position = 0;
        foreach (string milestone in milestones)
        {
            position = heard.IndexOf(milestone, position, StringComparison.Ordinal);
            Assert.True(position >= 0, $"The device did not send '{milestone}' in its turn:\n{heard}");
        }
    }

    [Theory]
    [InlineData(ChipLayout.Cascade, DeviceSettings.StandardClockHertz)]
    [InlineData(ChipLayout.DaisyChain, DeviceSettings.SlowClockHertz)]
    public void A_bench_with_two_chips_boots_to_a_verdict(ChipLayout layout, int clockHertz) =>
        Assert.Contains("state=OK", Listen(layout, clockHertz, BootCheck.Play), StringComparison.Ordinal);

    private static string Listen(ChipLayout layout, int clockHertz, Action<BenchDevice> play)
    {
        var heard = new StringBuilder();
        play(new BenchDevice(layout, clockHertz, new Checksum())
        {
            Tap = (data, offset, count) => heard.Append(Encoding.ASCII.GetString(data, offset, count)),
        });
        return heard.ToString();
    }

    private static string Source(string[] results) => $$"""
        // Written by: {{Refresh}}
        namespace EegEdge.SelfTest.Checks;

        /// <summary>The checksum that each check gives on the desktop.</summary>
        internal static class Expected
        {
            public static string[] Results() => new[]
            {
        {{string.Join('\n', results.Select(result => $"        \"{result}\","))}}
            };
        }

        """;
}
