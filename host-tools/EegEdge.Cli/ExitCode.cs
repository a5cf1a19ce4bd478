namespace EegEdge.Cli;

internal static class ExitCode
{
    public const int Success = 0;
    public const int Failed = 1;
    public const int WrongCall = 2;

    /// <summary>What a shell reports for a program stopped by Ctrl+C.</summary>
    public const int Interrupted = 130;
}
