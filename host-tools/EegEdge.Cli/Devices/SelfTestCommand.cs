using System.CommandLine;
using EegEdge.Devices;
using EegEdge.Devices.Link;
using EegEdge.Devices.Messages;

namespace EegEdge.Cli.Devices;

internal static class SelfTestCommand
{
    public static Command Create(Terminal terminal, DeviceConnector connector)
    {
        var json = new JsonOption();
        var command = new ToolCommand(
            "selftest",
            "Have a device test its converter, electrodes, model and speed. It does not monitor for those few seconds.",
            "eegedge selftest --port /dev/ttyUSB1") { json };
        var link = new LinkOptions(command, terminal);

        link.SetAction((call, cancellation) =>
        {
            using var device = connector.Connect(link.Target(call), cancellation);
            string name = DeviceStatus.Ask(device).Identity.Name;
            terminal.Progress($"Testing {name}...");
            var run = SelfTestOutcome.Ask(device);
            var (passed, failed, skipped) = run.Summary;
            if (call.GetValue(json))
            {
                var items = run.Items.Select(
                    item => new { item.Item, item.Result, value = ValueOf(item), item.Unit, item.Min, item.Max });
                terminal.WriteJson(new { device = name, passed, failed, skipped, items });
            }
            else
            {
                terminal.WriteTable(["Item", "Result", "Measured", "Allowed"], run.Items.Select(Row));
                terminal.Out.WriteLine($"{passed} passed, {failed} failed{(skipped > 0 ? $", {skipped} skipped" : "")}");
            }

            string failures = string.Join(", ", run.Items.Where(item => item.Result == TestResult.Fail).Select(item => item.Item));
            return run.Passed
                ? ExitCode.Success
                : throw new IOException(
                    $"{name} failed its self-test ({failures}); docs/device.md says what each item points to.");
        });
        return command;
    }

    private static long? ValueOf(TestMessage item) => item.Result == TestResult.Skip ? null : item.Value;

    private static string[] Row(TestMessage item) =>
    [
        item.Item,
        item.Result == TestResult.Fail ? "FAIL" : item.Result.Text,
        ValueOf(item) is { } value ? $"{value} {item.Unit}" : "",
        ValueOf(item) is null ? "" : Allowed(item.Min, item.Max),
    ];

    private static string Allowed(long? min, long? max) =>
        min == max ? $"{min}" : max >= int.MaxValue ? $"{min} or more" : $"{min} to {max}";
}
