using EegEdge.Analysis;
using EegEdge.Core;

namespace EegEdge.Cli.Training;

/// <summary>A model as an option names it where leaving the option out cannot stand for the built-in one.</summary>
internal static class ModelArgument
{
    public const string BuiltIn = "built-in";

    public static Model Load(string name) => ModelFile.Load(name == BuiltIn && !File.Exists(name) ? null : name);
}
