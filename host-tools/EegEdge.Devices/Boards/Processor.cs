using EegEdge.Firmware.Configuration;

namespace EegEdge.Devices.Boards;

/// <summary>What a member of the ESP32 family allows of its pins.</summary>
/// <param name="ReservedPins">Those of the flash memory and of the port that the runtime keeps for itself.</param>
internal sealed record Processor(
    string Name, int HighestPin, int[] AbsentPins, int[] ReservedPins, int[] InputOnlyPins, bool HasPulseCounter)
{
    private static readonly Processor Esp32 =
        new("ESP32", 39, [20, 24, 28, 29, 30, 31], [1, 3, 6, 7, 8, 9, 10, 11], [34, 35, 36, 37, 38, 39], HasPulseCounter: true);

    private static readonly Processor Esp32S3 =
        new("ESP32-S3", 48, [22, 23, 24, 25], [19, 20, 26, 27, 28, 29, 30, 31, 32], [], HasPulseCounter: true);

    private static readonly Processor Esp32C3 =
        new("ESP32-C3", 21, [], [12, 13, 14, 15, 16, 17, 18, 19], [], HasPulseCounter: false);

    /// <summary>Null for a target whose name does not tell, such as a user's own build. Its pins are taken on trust.</summary>
    public static Processor? Of(string target) => target.Split('_') switch
    {
        ["ESP32", "S3", ..] => Esp32S3,
        ["ESP32", "C3", ..] => Esp32C3,
        ["ESP32", "BLE" or "PSRAM" or "REV0" or "REV3", ..] => Esp32,
        _ => null,
    };

    public string? FindPinProblem(string field, int pin) =>
        pin == DeviceSettings.NoPin ? null
        : pin > HighestPin || AbsentPins.Contains(pin) ? $"{field} is GPIO {pin}, which the {Name} does not have"
        : ReservedPins.Contains(pin) ? $"{field} is GPIO {pin}, which the {Name} needs for its flash memory or its USB link"
        : InputOnlyPins.Contains(pin) && field is not ("misoPin" or "dataReadyPin" or "uartRxPin" or "buttonPin")
            ? $"{field} is GPIO {pin}, which on the {Name} is an input only"
        : null;
}
