using System.CommandLine;
using EegEdge.Cli.Budgeting;
using EegEdge.Core;
using EegEdge.Devices;
using EegEdge.Devices.Boards;
using EegEdge.Devices.Flashing;
using EegEdge.Firmware.Configuration;
using EegEdge.IO;
using EegEdge.Simulator.Budgeting;
using EegEdge.Simulator.Runs;

namespace EegEdge.Cli.Devices;

internal sealed class FlashCommand(Terminal terminal)
{
    private readonly PortOption _port = new("The serial port of the board's USB socket, such as COM5 or /dev/ttyUSB0.");
    private readonly BoardOption _board = new();
    private readonly ModelOption _model = new();
    private readonly Option<bool> _dryRun = new("--dry-run")
    {
        Description = "Check the board and the model, and print the nanoff calls.",
    };
    private readonly Option<bool> _skipRuntime = new("--skip-runtime") { Description = "Keep the runtime that the board has." };
    private readonly Option<bool> _erase = new("--erase")
    {
        Description = "First erase everything, the event log and Bluetooth pairings included.",
    };
    private readonly Option<bool> _noBluetooth = new("--no-bluetooth")
    {
        Description = "Leave the radio off. The original ESP32 then gets a runtime with more heap.",
    };
    private readonly Option<string?> _nanoff = new("--nanoff")
    {
        Description = "Where nanoff is, if not on the PATH.",
        HelpName = "FILE",
    };

    private readonly Option<Version?> _runtimeVersion = new("--runtime-version")
    {
        Description = $"The version of the nanoFramework runtime, if not {FlashPlan.PinnedRuntimeVersion}.",
        HelpName = "1.17.0.N",
        CustomParser = argument =>
        {
            if (!Version.TryParse(argument.Tokens[0].Value, out var version))
            {
                argument.AddError("--runtime-version must be numbers with dots, as 'nanoff --listtargets' shows them.");
            }

            return version;
        },
    };

    private readonly Option<string> _image = new("--image")
    {
        Description = "The application, if not the one built in this checkout or packed with the tool.",
        HelpName = "FILE",
    };

    public static Command Create(Terminal terminal) => new FlashCommand(terminal).Build();

    private static string Quoted(string argument) => argument.Any(char.IsWhiteSpace) ? $"\"{argument}\"" : argument;

    private ToolCommand Build()
    {
        var command = new ToolCommand(
            "flash",
            "Put the runtime, the application, a model and settings on a board, with nanoff. Take the electrodes off first.",
            "eegedge flash --dry-run",
            "eegedge flash --port /dev/ttyUSB0",
            "eegedge flash --port COM5 --board meower-16 --model me.eegm --skip-runtime")
        {
            _port, _board, _model, _image, _dryRun, _skipRuntime, _runtimeVersion, _erase, _noBluetooth, _nanoff,
        };
        command.SetAction(RunAsync);
        return command;
    }

    private async Task RunAsync(ParseResult call, CancellationToken cancellation)
    {
        if (call.GetValue(_skipRuntime) && (call.GetValue(_erase) || call.GetValue(_runtimeVersion) is not null))
        {
            throw new UsageException("--erase and --runtime-version write the runtime; leave out --skip-runtime.");
        }

        bool isDryRun = call.GetValue(_dryRun);
        string port = isDryRun && call.GetValue(_port) is null ? "PORT" : _port.Require(call);
        bool changesRuntime = call.GetValue(_noBluetooth) && !call.GetValue(_skipRuntime);
        var board = changesRuntime ? _board.Load(call).WithoutBluetooth() : _board.Load(call);
        var settings = board.ToSettings();
        DeviceIdentity.Assign(settings, withBluetooth: !call.GetValue(_noBluetooth));

        // The built-in model is stored too: the image may have been built with another.
        var model = _model.Load(call);
        byte[] modelFile = ModelUpload.Check(model, settings.Electrodes, settings.Reference);
        string image = ChooseImage(call, hasUart: settings.UartTxPin != DeviceSettings.NoPin);
        WarnIfItWillNotFit(board, model);
        var plan = new FlashPlan(board, port, Path.GetFullPath(image), DeviceFiles.Build(settings, modelFile))
        {
            SkipRuntime = call.GetValue(_skipRuntime),
            RuntimeVersion = call.GetValue(_runtimeVersion)?.ToString() ?? FlashPlan.PinnedRuntimeVersion,
            Erase = call.GetValue(_erase),
        };

        var nanoff = call.GetValue(_nanoff) is { Length: > 0 } path ? new Nanoff(Path.GetFullPath(path)) : Nanoff.Find();
        string? missing = FindMissing(nanoff, image);
        if (isDryRun)
        {
            PrintPlan(plan, settings, missing);
            return;
        }

        if (nanoff is null || missing is not null)
        {
            throw new IOException(missing);
        }

        await new Flasher(nanoff, terminal.Progress, terminal.Warn).RunAsync(plan, cancellation);
        PrintNextSteps(plan, settings);
    }

    /// <summary>The budget is an estimate, so it does not forbid flashing. The device's own self-test has the last word.</summary>
    private void WarnIfItWillNotFit(BoardProfile board, Model model)
    {
        if (FitAdvice.FindMisfit(board, model) is not { } misfit)
        {
            return;
        }

        var roomier = board.WithoutBluetooth();
        bool fitsWithoutBluetooth = roomier != board && Budget.Measure(Scenario.On(roomier, model)).Fits;
        terminal.Warn(fitsWithoutBluetooth ? $"{misfit} It also fits this board with --no-bluetooth." : misfit);
    }

    private string ChooseImage(ParseResult call, bool hasUart)
    {
        string image = call.GetValue(_image) ?? DeploymentImage.Find(hasUart, AppContext.BaseDirectory);
        if (image.Length == 0)
        {
            throw new UsageException("--image needs a file.");
        }

        if (File.Exists(image))
        {
            DeploymentImage.Check(image);
            if (!DeploymentImage.IsLinked(image))
            {
                terminal.Warn(
                    $"{image} is not trimmed, so it takes over 10 KB more heap than the budget counts, which only a board with PSRAM "
                    + "can spare; build it with 'dotnet build firmware/image'.");
            }
        }

        return image;
    }

    private static string? FindMissing(Nanoff? nanoff, string image)
    {
        string?[] missing =
        [
            nanoff is null ? $"nanoff (install it with '{Nanoff.InstallCommand}')" : null,
            File.Exists(image) ? null : $"the application {image} (build it as docs/building-firmware.md says, or give --image)",
        ];
        return missing.Any(part => part is not null) ? $"Flashing needs {string.Join(" and ", missing.OfType<string>())}." : null;
    }

    private void PrintPlan(FlashPlan plan, DeviceSettings settings, string? missing)
    {
        terminal.Out.WriteLine(Wording.Printable($"Flashing {plan.Board.Name} would run, with DOTNET_ROLL_FORWARD=Major:"));
        foreach (var step in plan.Steps(folder: ""))
        {
            terminal.Out.WriteLine(Wording.Printable($"  nanoff {string.Join(' ', step.Arguments.Select(Quoted))}"));
        }

        terminal.Out.WriteLine($"{FlashPlan.FileListName} would list:");
        foreach (var file in plan.Files)
        {
            string action = file.Content is null ? "delete" : $"write {file.Content.Length} bytes";
            terminal.Out.WriteLine($"  {Flasher.OnDevice(file.Name)}: {action}");
        }

        terminal.Out.WriteLine(settings.Passkey == DeviceSettings.NoPasskey
            ? "Bluetooth would stay off."
            : "The device would get a new random Bluetooth passkey, shown when it is flashed.");
        if (missing is not null)
        {
            terminal.Warn(missing);
        }
    }

    private void PrintNextSteps(FlashPlan plan, DeviceSettings settings)
    {
        terminal.Out.WriteLine(Wording.Printable($"Flashed {plan.Board.Name} as {settings.Name}."));
        if (settings.Passkey != DeviceSettings.NoPasskey)
        {
            terminal.Out.WriteLine($"Bluetooth passkey: {settings.Passkey}");
            terminal.Out.WriteLine("Write it down: it is kept on the device alone, and cannot be shown again.");
        }

        terminal.Out.WriteLine(
            "Switch the board off and on to start it. Unplug the USB cable before anyone wears the electrodes.");
    }
}
