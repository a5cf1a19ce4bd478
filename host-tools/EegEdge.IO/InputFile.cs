namespace EegEdge.IO;

/// <summary>Opens files for reading, with errors that a user can act on.</summary>
public static class InputFile
{
    public static IOException Shrank(string path) =>
        new($"{path} became shorter while it was being read; try again once nothing is writing it.");

    /// <summary>The stream is unbuffered, and shares the file with a recorder that is still writing it.</summary>
    public static FileStream Open(string path)
    {
        if (string.IsNullOrWhiteSpace(path) || path.Contains('\0'))
        {
            throw new FileNotFoundException("A file name is empty or holds a null character; give the path of a file.");
        }

        if (Directory.Exists(path))
        {
            throw new IOException($"{path} is a folder; name a file in it.");
        }

        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        }
        catch (IOException missing) when (missing is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new FileNotFoundException($"{path} does not exist; check the name and the folder.", path, missing);
        }
        catch (UnauthorizedAccessException denied)
        {
            throw new IOException($"{path} may not be read; check its permissions.", denied);
        }
    }
}
