using System.Text.Json;
using System.Text.Json.Serialization;
using Spectre.Console;
using static EegEdge.IO.Wording;

namespace EegEdge.Cli;

/// <summary>Where a command writes: results to standard output; progress, warnings and errors to standard error.</summary>
internal sealed class Terminal(TextWriter output, TextWriter error, bool isInteractive = false)
{
    private const int WidestTable = 100;

    public TextWriter Out { get; } = output;

    public TextWriter Error { get; } = error;

    /// <summary>A person is watching, so colour and lines that redraw themselves are welcome.</summary>
    public bool IsInteractive { get; } = isInteractive;

    /// <summary>Gives the key that has been pressed, if any, and never waits.</summary>
    public Func<ConsoleKey?> PollKey { get; init; } = isInteractive ? PollConsole : () => null;

    /// <summary>Draws on standard output. Wrap a user's text in <see cref="Text"/> so that it is never read as markup.</summary>
    public IAnsiConsole Rich => field ??= CreateRich();

    private JsonSerializerOptions JsonOptions =>
        field ??= new(JsonSerializerDefaults.Web) { Converters = { new JsonStringEnumConverter() } };

    private int TableWidth => Math.Min(WidestTable, Rich.Profile.Width);

    public static Terminal OfProcess()
    {
        if (Console.IsOutputRedirected)
        {
            // The standard writer makes a system call for every 256 characters.
            Console.SetOut(new StreamWriter(Console.OpenStandardOutput(), Console.Out.Encoding, 1 << 15) { AutoFlush = true });
        }

        return new(Console.Out, Console.Error, !Console.IsOutputRedirected && !Console.IsErrorRedirected);
    }

    public void Progress(string message) => Error.WriteLine(Printable(message));

    public void Warn(string message) => Error.WriteLine($"warning: {Printable(message)}");

    public void Fail(string message) => Error.WriteLine($"error: {Printable(message)}");

    /// <summary>Writes one object on one line, with camel-case names.</summary>
    public void WriteJson<T>(T value) => Out.WriteLine(JsonSerializer.Serialize(value, JsonOptions));

    public void WriteTable(IEnumerable<string> headings, IEnumerable<IEnumerable<string>> rows) => Rich.Write(TableOf(headings, rows));

    /// <summary>For cells of prose, which wrap to fit even in a pipe.</summary>
    public void WriteWrappedTable(IEnumerable<string> headings, IEnumerable<IEnumerable<string>> rows) =>
        Rich.Write(TableOf(headings, rows).Width(TableWidth));

    /// <summary>For many columns of figures, which must not wrap: as many tables as it takes to fit.</summary>
    /// <param name="keys">How many columns, from the first, name a row and so begin every table.</param>
    public void WriteTableInBlocks(string[] headings, string[][] rows, int keys)
    {
        // A column takes a space on each side and a border; one more border closes the row.
        int[] widths = [.. headings.Select((_, column) => rows.Prepend(headings).Max(row => Printable(row[column]).GetCellWidth()) + 3)];
        int room = TableWidth - 1 - widths[..keys].Sum();
        for (int start = keys, end; start < headings.Length; start = end)
        {
            end = start + 1;
            while (end < headings.Length && widths[start..(end + 1)].Sum() <= room)
            {
                end++;
            }

            var block = start..end;
            WriteTable([.. headings[..keys], .. headings[block]], rows.Select(row => row[..keys].Concat(row[block])));
        }
    }

    private static Table TableOf(IEnumerable<string> headings, IEnumerable<IEnumerable<string>> rows)
    {
        var table = new Table().Border(TableBorder.Simple);
        foreach (string heading in headings)
        {
            table.AddColumn(new TableColumn(new Text(Printable(heading), new Style(decoration: Decoration.Bold))));
        }

        foreach (var row in rows)
        {
            table.AddRow(row.Select(cell => new Text(Printable(cell))));
        }

        return table;
    }

    // A script's input is left alone.
    private static ConsoleKey? PollConsole() =>
        !Console.IsInputRedirected && Console.KeyAvailable ? Console.ReadKey(intercept: true).Key : null;

    private IAnsiConsole CreateRich()
    {
        var console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(Out),
            Ansi = IsInteractive ? AnsiSupport.Detect : AnsiSupport.No,
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });
        if (!IsInteractive)
        {
            // A pipe has no width, and a wrapped row is no use to a script.
            console.Profile.Width = 400;
        }

        return console;
    }
}
