using EegEdge.Devices.Flashing;
using EegEdge.IO;
using EegEdge.Linker;
using EegEdge.Linker.Format;

if (args is not [string imagePath, string omitted, _, ..])
{
    Console.Error.WriteLine("Give the image to write, the methods to omit (Type.Method, with commas between), and then every .pe file.");
    return 2;
}

try
{
    PeFile[] files = [.. args[2..].Select(path => new PeFile(File.ReadAllBytes(path), Path.GetFileName(path)))];
    var linked = ImageLinker.LinkSmallest(files, omitted.Split(',', StringSplitOptions.RemoveEmptyEntries));
    AtomicFile.WriteAllBytes(imagePath, ImageLinker.Join(linked));
    foreach (var assembly in linked)
    {
        Console.WriteLine($"{HeapCost.Of(assembly).Bytes,6} bytes of heap: {assembly.Source}");
    }

    int heap = ImageLinker.HeapBytes(linked);
    int stated = ImageFootprint.AssemblyHeapBytes(hasUart: linked.Exists(assembly => assembly.Name == "System.IO.Ports"));
    Console.WriteLine($"{heap,6} bytes of heap in all: {imagePath}");
    if (heap > stated)
    {
        // MSBuild takes a line of this form for a warning.
        Console.WriteLine($"warning : The budget counts on {stated} bytes for this image; state {heap} in ImageFootprint.cs.");
    }

    return 0;
}
catch (Exception failure) when (failure is InvalidDataException or IOException or UnauthorizedAccessException)
{
    Console.Error.WriteLine($"error : {failure.Message}");
    return 1;
}
