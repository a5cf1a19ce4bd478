using EegEdge.Firmware.Configuration;

namespace EegEdge.Devices.Boards;

/// <summary>What a member of the ESP32 family allows of its pins.</summary>
/// <param name="ReservedPins">Those of the flash memory and of the port that the runtime keeps for itself.</param>
/// <param name="AnaloguePins">Those of the first converter; the radio can take the second away.</param>
public sealed record Processor(
    string Name, int HighestPin, int[] AbsentPins, int[] ReservedPins, int[] InputOnlyPins, int[] AnaloguePins, bool HasPulseCounter)
{
    private static readonly Processor Esp32 = new(
        "ESP32",
        HighestPin: 39,
        AbsentPins: [20, 24, 28, 29, 30, 31],
        ReservedPins: [1, 3, 6, 7, 8, 9, 10, 11],
        InputOnlyPins: [34, 35, 36, 37, 38, 39],
        AnaloguePins: [32, 33, 34, 35, 36, 37, 38, 39],
        HasPulseCounter: true);

    private static readonly Processor Esp32S3 = new(
        "ESP32-S3",
        HighestPin: 48,
        AbsentPins: [22, 23, 24, 25],
        ReservedPins: [19, 20, 26, 27, 28, 29, 30, 31, 32],
        InputOnlyPins: [],
        AnaloguePins: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10],
        HasPulseCounter: true);

    private static readonly Processor Esp32C3 = new(
        "ESP32-C3",
        HighestPin: 21,
        AbsentPins: [],
        ReservedPins: [12, 13, 14, 15, 16, 17, 18, 19],
        InputOnlyPins: [],
        AnaloguePins: [0, 1, 2, 3, 4],
        HasPulseCounter: false);

    /// <summary>Null for a target whose name does not tell, such as a user's own build. Its pins are taken on trust.</summary>
    public static Processor? Of(string target) => target.Split('_') switch
    {
        ["ESP32", "S3", ..] => Esp32S3,
        ["ESP32", "C3", ..] => Esp32C3,
        ["ESP32", "BLE" or "PSRAM" or "REV0" or "REV3", ..] => Esp32,
        _ => null,
    };

    public string? FindPinProblem(string field, int pin) => pin switch
    {
        DeviceSettings.NoPin => null,
        _ when pin > HighestPin || AbsentPins.Contains(pin) => $"{field} is GPIO {pin}, which the {Name} does not have",
        _ when ReservedPins.Contains(pin) => $"{field} is GPIO {pin}, which the {Name} needs for its flash memory or its USB link",
        _ when IsOutput(field) && InputOnlyPins.Contains(pin) => $"{field} is GPIO {pin}, which on the {Name} is an input only",
        _ when field == "batteryPin" && !AnaloguePins.Contains(pin) =>
            $"{field} is GPIO {pin}, and the {Name} measures a voltage only on GPIO {AnaloguePins[0]} to {AnaloguePins[^1]}",
        _ => null,
    };

    private static bool IsOutput(string field) => field is not ("misoPin" or "dataReadyPin" or "uartRxPin" or "buttonPin" or "batteryPin");
}
