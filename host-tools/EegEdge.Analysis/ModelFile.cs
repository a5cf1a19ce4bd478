using EegEdge.Core;
using EegEdge.IO;

namespace EegEdge.Analysis;

/// <summary>Finds a model's bytes: in a user's file, or built into the tool.</summary>
internal static class ModelFile
{
    /// <summary>Far above the largest model that the format can describe.</summary>
    private const int LargestBytes = 1 << 20;

    public static byte[] BuiltInBytes()
    {
        using var stream = typeof(ModelFile).Assembly.GetManifestResourceStream("default.eegm")
            ?? throw new IOException("This build has no built-in model; give a model file.");
        return ReadAll(stream);
    }

    /// <param name="path">Null for the built-in model.</param>
    public static Model Load(string? path)
    {
        if (path is null)
        {
            return Model.Load(BuiltInBytes());
        }

        using var file = InputFile.Open(path);
        try
        {
            return file.Length <= LargestBytes
                ? Model.Load(ReadAll(file))
                : throw new ModelFormatException("This is not an EegEdge model.");
        }
        catch (ModelFormatException refusal)
        {
            throw new InvalidDataException($"{path}: {refusal.Message.TrimEnd('.')}; give a file that 'eegedge train' wrote.", refusal);
        }
    }

    private static byte[] ReadAll(Stream stream)
    {
        byte[] bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}
