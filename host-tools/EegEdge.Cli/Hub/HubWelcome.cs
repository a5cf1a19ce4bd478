using System.Net;
using EegEdge.Hub;
using EegEdge.Hub.Web;
using QRCoder;

namespace EegEdge.Cli.Hub;

/// <summary>What a hub says when it starts. The token is shown only to a person at a terminal, never to a log.</summary>
internal static class HubWelcome
{
    private const string BlackOnWhite = "\e[30;107m";
    private const string Plain = "\e[0m";

    public static void Print(Terminal terminal, HubOptions options, Uri page, AccessToken token)
    {
        terminal.Out.WriteLine(page);
        terminal.Out.Flush();
        if (terminal.IsInteractive)
        {
            ShowCode(terminal.Error, token.LinkTo(page));
        }
        else if (options.Token is null)
        {
            terminal.Progress($"The page asks for the token in {options.Folder.Token}.");
        }

        if (IPAddress.IsLoopback(options.Listen.Address))
        {
            terminal.Progress($"Only this computer can open the page. For phones, add --listen 0.0.0.0:{HubOptions.DefaultPort}.");
        }
        else if (options.Certificates is null)
        {
            terminal.Warn(
                "This is plain HTTP: whoever can watch the network can read the token, the diary and the EEG, "
                + "and could then silence an alarm; use --certificate unless you trust everyone on it.");
        }

        terminal.Progress($"The diary and the EEG are in {options.Folder.Root}. This is no medical device. Stop with Ctrl+C.");
    }

    /// <summary>Each character holds two rows of the code, in fixed colours, since a camera wants dark on light.</summary>
    public static void ShowCode(TextWriter screen, string link)
    {
        using var code = QRCodeGenerator.GenerateQrCode(link, QRCodeGenerator.ECCLevel.L);
        foreach (var rows in code.ModuleMatrix.Chunk(2))
        {
            var cells = Enumerable.Range(0, rows[0].Length).Select(x => (rows[0][x], rows.Length > 1 && rows[1][x]) switch
            {
                (true, true) => '█',
                (true, false) => '▀',
                (false, true) => '▄',
                _ => ' ',
            });
            screen.WriteLine($"{BlackOnWhite}{string.Concat(cells)}{Plain}");
        }

        screen.WriteLine($"Scan the code, or open {link}");
    }
}
