using System.CommandLine;
using System.Text.Json;
using EegEdge.Recordings.Labels;
using EegEdge.Studies;
using EegEdge.Studies.Data;
using EegEdge.Studies.Experiments;
using EegEdge.Studies.Features;

namespace EegEdge.Cli.Studies;

internal sealed class StudyCommand
{
    private const string RiskLevels = "risk-levels";
    private const string SubbandKnn = "subband-knn";
    private const string ApenLsSvm = "apen-lssvm";
    private const string GlcmMlp = "glcm-mlp";
    private const string AllTolerances = "all";

    private readonly Argument<string> _name =
        new Argument<string>("name") { Description = "The study." }.AcceptOnlyFromAmong(RiskLevels, SubbandKnn, ApenLsSvm, GlcmMlp);

    private readonly Argument<string> _data = new("data")
    {
        Description = $"A manifest for {RiskLevels} and {SubbandKnn}; the Bonn folder or zip file for {ApenLsSvm} and {GlcmMlp}.",
    };

    private readonly Option<int> _seed = new("--seed") { Description = "Decides every random choice.", DefaultValueFactory = _ => 1 };

    private readonly Option<string> _tolerance = MethodOptions.Choice<ToleranceBasis>(
        "--tolerance", $"{ApenLsSvm}: whose standard deviation sets the tolerance. [default: segment]", AllTolerances);

    private readonly Option<int> _splits =
        new("--splits") { Description = $"{GlcmMlp}: how many splits to draw.", DefaultValueFactory = _ => 50 };

    private readonly Option<int> _k = new("--k") { Description = $"{SubbandKnn}: how many neighbours vote.", DefaultValueFactory = _ => 3 };

    private readonly Option<string> _compression =
        MethodOptions.Choice<Compression>("--compression", $"{SubbandKnn}: what precedes standardising a feature. [default: log]");

    private readonly InputOptions _input;
    private readonly ResultOptions _results;
    private readonly Terminal _terminal;

    public StudyCommand(Terminal terminal)
    {
        _terminal = terminal;
        Command = new ToolCommand(
            "study",
            "Run a paper's experiment, and print the result beside the paper's figures.",
            $"eegedge study {ApenLsSvm} bonn --tolerance all",
            $"eegedge study {GlcmMlp} bonn.zip --seed 7",
            $"eegedge study {SubbandKnn} chbmit.csv --json",
            $"eegedge study {RiskLevels} chbmit.csv --csv levels.csv")
        { _name, _data, _seed, _tolerance, _splits, _k, _compression };
        _input = new InputOptions(Command, "The signals of a manifest's recordings to use in place of the paper's");
        _results = new ResultOptions(Command);
        Command.SetAction((call, cancellation) => Task.Run(() => Run(call, cancellation), cancellation));
    }

    public Command Command { get; }

    private void Run(ParseResult call, CancellationToken cancellation)
    {
        string name = call.GetRequiredValue(_name), data = call.GetRequiredValue(_data);
        bool readsManifest = name is RiskLevels or SubbandKnn;
        call.RefuseUnless(readsManifest, name, "--channels", "--unit", "--rate");
        call.RefuseUnless(name == ApenLsSvm, name, _tolerance.Name);
        call.RefuseUnless(name == GlcmMlp, name, _splits.Name);
        call.RefuseUnless(name == SubbandKnn, name, _k.Name, _compression.Name);
        int splits = call.InRange(_splits, 1, 10_000), k = call.InRange(_k, 1, 1000);
        _results.Check(
            call, readsManifest ? [data, .. Manifest.Read(data).Select(entry => entry.Path)] : BonnData.FilesOf(data).Prepend(data));

        var run = new StudyRun(call.GetValue(_seed), _terminal.Progress, _terminal.Warn, cancellation);
        var report = name switch
        {
            RiskLevels => RiskLevelStudy.Run(data, _input.Channels(call), _input.Options(call), run),
            SubbandKnn => SubbandKnnStudy.Run(
                data, _input.Channels(call), _input.Options(call), k, call.Chosen<Compression>(_compression), run),
            ApenLsSvm => ApenLsSvmStudy.Run(data, Tolerances(call), run),
            _ => GlcmMlpStudy.Run(data, splits, run),
        };
        _results.Write(
            call, _terminal, new { Study = name, run.Seed, report.Rows }, CsvRows(report.Rows), () => WriteTables(report, run.Seed));
    }

    private ToleranceBasis[] Tolerances(ParseResult call) =>
        call.GetValue(_tolerance) == AllTolerances ? Enum.GetValues<ToleranceBasis>() : [call.Chosen<ToleranceBasis>(_tolerance)];

    /// <summary>The columns are the fields of the JSON rows.</summary>
    private static IEnumerable<IEnumerable<object?>> CsvRows(IReadOnlyList<object> rows)
    {
        var columns = rows[0].GetType().GetProperties();
        return rows.Select(row => columns.Select(column => column.GetValue(row)))
            .Prepend(columns.Select(column => JsonNamingPolicy.CamelCase.ConvertName(column.Name)));
    }

    private void WriteTables(StudyReport report, int seed)
    {
        foreach (var table in report.Tables)
        {
            _terminal.Out.WriteLine(table.Title);
            _terminal.WriteTable(table.Headings, table.Lines);
        }

        _terminal.Out.WriteLine($"Seed {seed}.");
    }
}
