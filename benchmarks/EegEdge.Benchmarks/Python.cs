using System.ComponentModel;
using System.Diagnostics;
using System.Text.Json;

namespace EegEdge.Benchmarks;

/// <summary>Runs the other side of a benchmark: a script beside this program that prints one JSON object.</summary>
internal static class Python
{
    // Debian installs its NumPy and MNE packages for the system's interpreter, which need not be first on the path.
    private static readonly string Interpreter =
        Environment.GetEnvironmentVariable("PYTHON") ?? (File.Exists("/usr/bin/python3") ? "/usr/bin/python3" : "python");

    public static T Run<T>(string script, params string[] arguments)
    {
        string path = Path.Combine(AppContext.BaseDirectory, script);
        using var process = Start(new(Interpreter, [path, .. arguments]) { RedirectStandardOutput = true });
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? JsonSerializer.Deserialize<T>(output, JsonSerializerOptions.Web)!
            : throw new IOException($"{script} failed under {Interpreter}; install what it imports, or set PYTHON to another interpreter.");
    }

    private static Process Start(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception)
        {
            throw new IOException($"{Interpreter} cannot be started; install Python 3, or set PYTHON to its path.");
        }
    }
}
