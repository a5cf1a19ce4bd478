using System.Text.Json;

namespace EegEdge.Cli.Tests;

/// <summary>Runs <c>eegedge</c> in this process, as a user would call it.</summary>
internal static class Tool
{
    public static ToolResult Run(params string[] args) => Task.Run(() => RunAsync(args, CancellationToken.None)).Result;

    public static async Task<ToolResult> RunAsync(string[] args, CancellationToken cancellation)
    {
        using StringWriter output = new(), error = new();
        int exitCode = await CommandLine.RunAsync(args, new Terminal(output, error), cancellation);
        return new ToolResult(exitCode, output.ToString(), error.ToString());
    }
}

internal sealed record ToolResult(int ExitCode, string Out, string Error)
{
    /// <summary>The one JSON object of a call that must have succeeded.</summary>
    public JsonElement Json()
    {
        Assert.True(ExitCode == 0, $"Exit code {ExitCode}: {Error}");
        return JsonDocument.Parse(Out).RootElement;
    }
}
