using EegEdge.Firmware.Configuration;

namespace EegEdge.Devices.Boards;

/// <summary>One kind of board: how it is wired, and where its runtime and application go.</summary>
public sealed class BoardProfile(string name, string description, string target, int deployAddress, DeviceSettings wiring)
{
    public const string DefaultName = "cerelog-8";

    private const string ResourceFolder = "boards/";

    public static IReadOnlyList<string> BuiltInNames { get; } =
    [
        .. typeof(BoardProfile).Assembly.GetManifestResourceNames()
            .Where(resource => resource.StartsWith(ResourceFolder, StringComparison.Ordinal))
            .Select(resource => resource[ResourceFolder.Length..])
            .OrderBy(builtIn => builtIn != DefaultName)
            .ThenBy(builtIn => builtIn, StringComparer.Ordinal),
    ];

    public static BoardProfile Default => Load(DefaultName);

    public string Name { get; } = name;

    public string Description { get; } = description;

    /// <summary>The nanoFramework firmware image, as nanoff names it.</summary>
    public string Target { get; } = target;

    /// <summary>Where that image's deployment partition starts in flash.</summary>
    public int DeployAddress { get; } = deployAddress;

    /// <summary>Loads a built-in profile by its name, or a user's own by its path.</summary>
    public static BoardProfile Load(string nameOrPath)
    {
        if (BuiltInText(nameOrPath) is { } builtIn)
        {
            return ProfileReader.Read(builtIn, nameOrPath);
        }

        return File.Exists(nameOrPath)
            ? ProfileReader.ReadFile(nameOrPath)
            : throw new FileNotFoundException(
                $"There is no board or profile file '{nameOrPath}': give {string.Join(", ", BuiltInNames)} or a profile's path.");
    }

    /// <summary>The text of a built-in profile; null if there is none of that name.</summary>
    public static string? BuiltInText(string name)
    {
        using var resource = typeof(BoardProfile).Assembly.GetManifestResourceStream(ResourceFolder + name.ToLowerInvariant());
        return resource is null ? null : new StreamReader(resource).ReadToEnd();
    }

    /// <summary>The same board on the runtime that has no Bluetooth, if there is one: that leaves 30 KB more heap.</summary>
    public BoardProfile WithoutBluetooth() =>
        Target is "ESP32_BLE_REV0" or "ESP32_BLE_REV3" ? new(Name, Description, Target.Replace("_BLE", ""), DeployAddress, wiring) : this;

    /// <summary>The firmware's settings for this board, with Bluetooth off: a new copy, which the caller may change.</summary>
    public DeviceSettings ToSettings() => SettingsFormat.Decode(SettingsFormat.Encode(wiring))!;
}
