using EegEdge.Analysis;
using EegEdge.Core;

namespace EegEdge.Cli.Options;

/// <summary>A model as the command line names it: a file, or the word for the built-in one.</summary>
internal static class ModelArgument
{
    public const string BuiltIn = "built-in";

    public static Model Load(string? name) => ModelFile.Load(name == BuiltIn && !File.Exists(name) ? null : name);
}
