namespace EegEdge.Cli.Devices;

internal static class Keyboard
{
    /// <summary>The key that has been pressed, if any. Never waits, and leaves a script's input alone.</summary>
    public static ConsoleKey? Poll(Terminal terminal) =>
        terminal.IsInteractive && !Console.IsInputRedirected && Console.KeyAvailable
            ? Console.ReadKey(intercept: true).Key
            : null;
}
