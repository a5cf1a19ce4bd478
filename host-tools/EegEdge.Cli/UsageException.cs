namespace EegEdge.Cli;

/// <summary>A wrong call that the parser alone cannot see.</summary>
internal sealed class UsageException(string message) : Exception(message);
