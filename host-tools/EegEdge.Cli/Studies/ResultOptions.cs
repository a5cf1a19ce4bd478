using System.CommandLine;
using EegEdge.IO;

namespace EegEdge.Cli.Studies;

/// <summary><c>--json</c> and <c>--csv</c>, which takes a file or else writes to standard output.</summary>
internal sealed class ResultOptions
{
    private readonly JsonOption _json = new();

    private readonly Option<string?> _csv = new("--csv")
    {
        Description = "Write the rows as CSV: to this file, or without one in place of the table.",
        HelpName = "file",
        Arity = ArgumentArity.ZeroOrOne,
    };

    public ResultOptions(Command command)
    {
        command.Options.Add(_json);
        command.Options.Add(_csv);
    }

    /// <summary>Fails before the work where writing would fail after it.</summary>
    public void Check(ParseResult call, IEnumerable<string> inputs)
    {
        if (call.GetValue(_csv) is { } path)
        {
            OutputPath.Check(path, inputs);
        }
        else if (call.GetResult(_csv) is not null && call.GetValue(_json))
        {
            throw new UsageException("--json and --csv cannot share standard output; give --csv a file.");
        }
    }

    public void Write<T>(ParseResult call, Terminal terminal, T json, IEnumerable<IEnumerable<object?>> csvRows, Action writeTables)
    {
        void WriteRows(CsvOutput csv)
        {
            foreach (var row in csvRows)
            {
                csv.Row(row);
            }
        }

        if (call.GetValue(_csv) is { } path)
        {
            CsvOutput.WriteFile(path, WriteRows);
        }
        else if (call.GetResult(_csv) is not null)
        {
            WriteRows(new CsvOutput(terminal.Out));
            return;
        }

        if (call.GetValue(_json))
        {
            terminal.WriteJson(json);
        }
        else
        {
            writeTables();
        }
    }
}
