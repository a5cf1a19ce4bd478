using System.ComponentModel;
using System.Diagnostics;

namespace EegEdge.Devices.Flashing;

/// <summary>nanoFramework's flashing tool, run with a list of arguments and never through a shell.</summary>
public sealed class Nanoff(string path)
{
    /// <summary>Version 3 replaces the options that we use with verbs.</summary>
    public const string InstallCommand = "dotnet tool install -g nanoff --version 2.5.162";

    /// <summary>
    /// Looks on the PATH, and where .NET installs tools, which a shell opened before the installation may not know.
    /// </summary>
    public static Nanoff? Find()
    {
        string tools = Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".dotnet", "tools");
        string[] folders = [.. (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator), tools];
        return folders
            .Where(Path.IsPathFullyQualified)
            .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? "nanoff.exe" : "nanoff"))
            .Where(File.Exists)
            .Select(found => new Nanoff(found))
            .FirstOrDefault();
    }

    /// <param name="onLine">Gets what nanoff prints, a line at a time.</param>
    /// <returns>The exit code.</returns>
    public async Task<int> RunAsync(IEnumerable<string> arguments, Action<string> onLine, CancellationToken cancellation)
    {
        using var process = Start(arguments);
        var oneAtATime = new Lock();
        try
        {
            await Task.WhenAll(
                Relay(process.StandardOutput), Relay(process.StandardError), process.WaitForExitAsync(cancellation));
            return process.ExitCode;
        }
        finally
        {
            // After Ctrl+C it would go on holding the port.
            process.Kill(entireProcessTree: true);
        }

        async Task Relay(StreamReader output)
        {
            while (await output.ReadLineAsync(cancellation) is { } line)
            {
                lock (oneAtATime)
                {
                    onLine(line);
                }
            }
        }
    }

    private Process Start(IEnumerable<string> arguments)
    {
        try
        {
            return Process.Start(new ProcessStartInfo(path, arguments)
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,

                // nanoff is built for .NET 8, and would not start where only a later one is installed.
                Environment = { ["DOTNET_ROLL_FORWARD"] = "Major", ["NANOFRAMEWORK_TELEMETRY_OPTOUT"] = "1" },
            })!;
        }
        catch (Win32Exception failure)
        {
            throw new IOException($"{path} cannot be run; install nanoff with '{InstallCommand}'.", failure);
        }
    }
}
