using EegEdge.IO;

namespace EegEdge.Devices.Flashing;

/// <summary>The application as it is flashed: nanoFramework assemblies end to end.</summary>
internal static class DeploymentImage
{
    private const string FileName = "EegEdge.Esp32.bin";

    /// <summary>The first that exists of the one built in this checkout, the tool's own, and Visual Studio's.</summary>
    public static string Find() => Find(AppContext.BaseDirectory);

    public static string Find(string toolFolder)
    {
        string[] places =
        [
            $"artifacts/firmware/{FileName}",
            Path.Combine(toolFolder, "firmware", FileName),
            $"firmware/EegEdge.Esp32/bin/Release/{FileName}",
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

    /// <summary>Whether the linker has trimmed it, as <see cref="ImageFootprint"/> assumes. Only the linker ends one with erased flash.</summary>
    public static bool IsLinked(string path) => File.ReadAllBytes(path) is [.., 0xFF, 0xFF, 0xFF, 0xFF];
}
