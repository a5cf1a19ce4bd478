using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using EegEdge.Cli.Budgeting;
using EegEdge.Core;
using EegEdge.Devices.Flashing;
using EegEdge.Firmware.Configuration;
using EegEdge.Firmware.Storage;
using EegEdge.Protocol;
using EegEdge.Simulator.Peripherals;

namespace EegEdge.Cli.Tests.Devices;

/// <summary>Flashing, with nanoff.sh in place of nanoff.</summary>
public sealed class FlashTests : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly string _model;
    private readonly string _image;

    public FlashTests()
    {
        File.WriteAllBytes(_image = _folder.PathOf("my app; $(echo).bin"), [.. "NFMRK1\0\0"u8, 0xFF, 0xFF, 0xFF, 0xFF]);
        File.WriteAllBytes(_model = _folder.PathOf("me.eegm"), SyntheticModel.Create().ToBytes());
    }

    private string[] Calls => File.Exists(_folder.PathOf("calls")) ? File.ReadAllLines(_folder.PathOf("calls")) : [];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("cerelog-8", "ESP32_BLE_REV0", "0x1E0000")]
    [InlineData("devkit", "ESP32_BLE_REV0", "0x1E0000")]
    [InlineData("cerelog-16", "ESP32_S3_QUAD", "0x1B0000")]
    [InlineData("cerelog-v2", "ESP32_S3_QUAD", "0x1B0000")]
    [InlineData("meower-16", "ESP32_C3", "0x1B0000")]
    public void A_dry_run_needs_no_nanoff_port_or_image_and_shows_the_target_and_address(
        string board, string target, string address)
    {
        var result = Tool.Run("flash", "--dry-run", "--board", board, "--model", _model);

        Assert.Equal(0, result.ExitCode);
        Assert.Contains($"nanoff --update --target {target} --serialport PORT", result.Out);
        Assert.Contains($"--address {address}", result.Out);
        Assert.Contains(@"I:\settings.a: write", result.Out);
        Assert.Contains("docs/building-firmware.md", result.Error);
    }

    [UnixFact]
    public void Each_argument_reaches_nanoff_whole_and_in_order()
    {
        Assert.Equal(0, Flash("", "--erase", "--runtime-version", "1.17.0.12").ExitCode);

        Assert.Equal("--update|--target|ESP32_BLE_REV0|--serialport|COM7|--fwversion|1.17.0.12|--masserase|-v|m|", Calls[0]);
        Assert.Equal($"--deploy|--target|ESP32_BLE_REV0|--serialport|COM7|--image|{_image}|--address|0x1E0000|", Calls[1]);
        Assert.StartsWith("--filedeployment|", Calls[2]);
        Assert.False(File.Exists(Calls[2].Split('|')[1]), "The folder with the passkey was left behind.");
    }

    [UnixFact]
    public void The_firmware_reads_back_the_model_the_wiring_and_the_passkey_that_was_shown()
    {
        var result = Flash("", "--board", "meower-16", "--skip-runtime");

        var flash = DeployedFiles();
        var settings = SettingsStore.Load(flash);
        Assert.Equal((ChipLayout.DaisyChain, "CZ", PasskeyIn(result)), (settings.Layout, settings.Reference, settings.Passkey));
        Assert.Contains(settings.Name, result.Out);
        Assert.Equal(File.ReadAllBytes(_model), new SlotPair(flash, SlotFormat.ModelName).Load());
        Assert.Equal(3, Calls.Length);
    }

    [UnixFact]
    public void Every_device_gets_a_passkey_of_its_own_or_none()
    {
        Assert.True(Enumerable.Range(0, 3).Select(_ => PasskeyIn(Flash(""))).Distinct().Count() > 1);

        Assert.DoesNotContain("passkey", Flash("", "--no-bluetooth").Out);
        Assert.Equal(DeviceSettings.NoPasskey, SettingsStore.Load(DeployedFiles()).Passkey);
    }

    [UnixFact]
    public void A_failed_step_ends_the_job_and_shows_no_passkey()
    {
        var result = Flash("unplugged");

        Assert.Equal((1, ""), (result.ExitCode, result.Out));
        Assert.Contains("E4000", result.Error);
        Assert.Contains("could not write the runtime through COM7 (exit code 160)", result.Error);
        Assert.Single(Calls);
    }

    [UnixFact]
    public void A_file_that_nanoff_could_not_write_fails_the_job_although_nanoff_exits_with_0() =>
        Assert.All(["drive-full", "link-broken"], fault =>
        {
            var result = Flash(fault);

            Assert.Equal((1, ""), (result.ExitCode, result.Out));
            Assert.Contains("could not write the model and settings", result.Error);
        });

    [UnixFact]
    public void A_plain_call_leaves_the_pinned_runtime_and_Wi_Fi_off()
    {
        var result = Flash("");

        Assert.Equal((0, "1.17.0.339"), (result.ExitCode, File.ReadAllText(_folder.PathOf("runtime")).Trim()));
        Assert.True(File.Exists(_folder.PathOf("wifi-is-off")));
        Assert.DoesNotContain("could not", result.Error);
    }

    [UnixFact]
    public void Wi_Fi_that_stays_on_is_a_warning_so_that_the_passkey_is_not_lost()
    {
        var result = Flash("no-wifi");

        Assert.Equal((0, PasskeyIn(result)), (result.ExitCode, SettingsStore.Load(DeployedFiles()).Passkey));
        Assert.Contains("could not write the setting that turns Wi-Fi off", result.Error);
    }

    [UnixFact]
    public void An_image_that_the_linker_has_not_trimmed_is_flashed_with_a_warning()
    {
        File.WriteAllText(_image, "NFMRK1\0\0");
        var result = Flash("");

        Assert.Equal(0, result.ExitCode);
        Assert.Contains("is not trimmed", result.Error);
    }

    [Theory]
    [InlineData(true, "EegEdge.Esp32.bin")]
    [InlineData(false, "EegEdge.Esp32.NoUart.bin")]
    public void The_image_packed_with_the_tool_is_found_without_being_named(bool hasUart, string name)
    {
        Directory.CreateDirectory(_folder.PathOf("firmware"));
        string packed = _folder.Write(Path.Combine("firmware", name), "NFMRK1");

        Assert.Equal(packed, DeploymentImage.Find(hasUart, _folder.PathOf("")));
    }

    [Fact]
    public void A_model_too_large_for_the_board_is_named_with_what_does_fit()
    {
        string[] chains = ["FP1-F7", "F7-T7", "T7-P7", "P7-O1", "FP2-F8", "F8-T8", "T8-P8", "P8-O2"];
        File.WriteAllBytes(_model, FitAdvice.StandIn(chains, FrontEnd.Wavelet).ToBytes());

        string warning = Tool.Run("flash", "--dry-run", "--model", _model).Error;
        var offered = Tool.Run("flash", "--dry-run", "--model", _model, "--no-bluetooth");

        Assert.Matches("will not fit cerelog-8: .*bytes of heap.* This model fits cerelog-.* with --no-bluetooth", warning);
        Assert.DoesNotContain("will not fit", offered.Error);
        Assert.Contains("--update --target ESP32_REV0 ", offered.Out);
    }

    [UnixFact]
    public void Nothing_is_written_unless_the_image_is_one_and_the_model_fits_the_wiring()
    {
        File.WriteAllText(_image, "MZ");
        Assert.Contains("is no nanoFramework deployment image", Flash("").Error);

        File.WriteAllText(_image, "NFMRK2\0\0");
        Assert.Contains("NFMRK2 format", Flash("").Error);

        File.WriteAllBytes(_model, SyntheticModel.Create(["F3-C3"]).ToBytes());
        Assert.Contains("no input of this board is wired to F3", Flash("").Error);
        Assert.Empty(Calls);
    }

    [Fact]
    public void Without_nanoff_it_says_what_to_install()
    {
        var result =
            Tool.Run("flash", "--port", "COM7", "--model", _model, "--image", _image, "--nanoff", _folder.PathOf("absent"));

        Assert.Equal(1, result.ExitCode);
        Assert.Contains("dotnet tool install -g nanoff --version 2.", result.Error);
    }

    [Theory]
    [InlineData("--port", "flash")]
    [InlineData("--port", "flash", "--port=--masserase")]
    [InlineData("cerelog-8", "flash", "--dry-run", "--board", "cyton")]
    [InlineData("--skip-runtime", "flash", "--dry-run", "--erase", "--skip-runtime")]
    public void A_wrong_call_exits_with_2_and_names_the_way_out(string expected, params string[] args)
    {
        var result = Tool.Run(args);

        Assert.Equal(2, result.ExitCode);
        Assert.Contains(expected, result.Error);
    }

    [Fact]
    public void The_list_of_boards_fits_100_columns_and_breaks_no_name()
    {
        string list = Tool.Run("boards").Out;

        Assert.All(list.Split(Environment.NewLine), line => Assert.InRange(line.Length, 0, 100));
        Assert.Matches("cerelog-16 +ESP32_S3_QUAD +250 Hz", list);
        Assert.Matches("devkit +ESP32_BLE_REV0 +200 Hz", list);
    }

    [Fact]
    public void A_printed_profile_can_be_edited_checked_and_flashed()
    {
        string mine = _folder.Write("mine.json", Tool.Run("boards", "devkit").Out.Replace("ESP32_BLE_REV0", "ESP32_BLE_REV3"));

        Assert.Contains("200 Hz", Tool.Run("boards", mine).Out);
        Assert.Contains("--target ESP32_BLE_REV3", Tool.Run("flash", "--dry-run", "--board", mine, "--model", _model).Out);
    }

    [Fact]
    public void The_page_that_the_tool_writes_holds_the_repositorys_scripts_and_styles_and_needs_no_other_file()
    {
        Assert.Equal(0, Tool.Run("page", _folder.PathOf("page.html")).ExitCode);
        string page = File.ReadAllText(_folder.PathOf("page.html"));
        Assert.Contains(File.ReadAllText(Repository.PathOf("web/monitor/main.js")), page);
        Assert.Contains(File.ReadAllText(Repository.PathOf("web/common/base.css")), page);
        Assert.DoesNotMatch("<script src|<link rel=\"stylesheet", page);
    }

    private static int PasskeyIn(ToolResult result) =>
        int.Parse(Regex.Match(result.Out, @"passkey: (\d{6})\b").Groups[1].Value, CultureInfo.InvariantCulture);

    /// <param name="fault">The name of a file that makes nanoff.sh fail in some way during this call.</param>
    private ToolResult Flash(string fault, params string[] options)
    {
        string script = _folder.Write("nanoff", File.ReadAllText(Repository.PathOf("tests/EegEdge.Cli.Tests/Devices/nanoff.sh")));
        string marker = _folder.Write(fault.Length > 0 ? fault : "healthy", "");
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(script, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
        }

        var result = Tool.Run(["flash", "--port", "COM7", "--nanoff", script, "--image", _image, "--model", _model, .. options]);
        File.Delete(marker);
        return result;
    }

    /// <summary>The device's drive, as nanoff's list would leave it.</summary>
    private SimulatedFlash DeployedFiles()
    {
        var flash = new SimulatedFlash(new SimulatedClock());
        var list = JsonElement.Parse(File.ReadAllText(_folder.PathOf("files.json")));
        Assert.Equal("COM7", list.GetProperty("serialport").GetString());
        foreach (var file in list.GetProperty("files").EnumerateArray())
        {
            if (file.TryGetProperty("SourceFilePath", out var source))
            {
                byte[] content = File.ReadAllBytes(_folder.PathOf(Path.GetFileName(source.GetString())));
                flash.Write(file.GetProperty("DestinationFilePath").GetString().Replace(@"I:\", ""), content, content.Length);
            }
        }

        return flash;
    }
}
