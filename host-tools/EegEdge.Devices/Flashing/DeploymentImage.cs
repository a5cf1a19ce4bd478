using EegEdge.IO;

namespace EegEdge.Devices.Flashing;

/// <summary>The application as it is flashed: nanoFramework assemblies end to end.</summary>
public static class DeploymentImage
{
    /// <summary>The first that exists of the one built in this checkout, the tool's own, and Visual Studio's.</summary>
    /// <param name="hasUart">A board without one gets the image that leaves the serial library out.</param>
    public static string Find(bool hasUart, string toolFolder)
    {
        string name = hasUart ? "EegEdge.Esp32.bin" : "EegEdge.Esp32.NoUart.bin";
        string[] places =
        [
            $"artifacts/firmware/{name}",
            Path.Combine(toolFolder, "firmware", name),
            "firmware/EegEdge.Esp32/bin/Release/EegEdge.Esp32.bin",
        ];
        return places.FirstOrDefault(File.Exists, places[0]);
    }

    /// <summary>nanoff would write any other file just as readily, and the board would then run nothing.</summary>
    public static void Check(string path)
    {
        Span<byte> marker = stackalloc byte[6];
        using var image = InputFile.Open(path);
        image.ReadAtLeast(marker, marker.Length, throwOnEndOfStream: false);
        if (!marker.SequenceEqual("NFMRK1"u8))
        {
            string cause = marker.SequenceEqual("NFMRK2"u8)
                ? "is in the NFMRK2 format of metadata processor 4, which this runtime does not load"
                : "is no nanoFramework deployment image";
            throw new InvalidDataException($"{path} {cause}; give the .bin file that docs/building-firmware.md builds.");
        }
    }

    /// <summary>Whether the linker has trimmed it, as the budget assumes. Only the linker ends one with erased flash.</summary>
    public static bool IsLinked(string path) => File.ReadAllBytes(path) is [.., 0xFF, 0xFF, 0xFF, 0xFF];
}
