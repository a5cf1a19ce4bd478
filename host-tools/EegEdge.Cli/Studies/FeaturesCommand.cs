using System.CommandLine;
using System.Globalization;
using EegEdge.Studies.Features;
using EegEdge.Training;

namespace EegEdge.Cli.Studies;

internal sealed class FeaturesCommand
{
    private readonly Argument<string> _file = new("file") { Description = "A recording, or a file of the Bonn data." };
    private readonly Option<string> _set = MethodOptions.Choice<FeatureSetName>("--set", "Which paper's features.");
    private readonly Option<int> _m = new("--m") { Description = "apen: the length of the runs compared.", DefaultValueFactory = _ => 2 };

    private readonly Option<string> _tolerance =
        MethodOptions.Choice<ToleranceBasis>("--tolerance", "apen: whose standard deviation sets the tolerance. [default: segment]");

    private readonly Option<string> _form =
        MethodOptions.Choice<GreyScale>("--form", "glcm: how samples become grey levels. [default: paper]");

    private readonly Option<string> _method =
        MethodOptions.Choice<Decomposition>("--method", "subband: the decomposition. [default: wavelet]");

    private readonly Option<double?> _window = new("--window")
    {
        Description = "The length of a segment. [default: 4097 samples for apen, 5 s for subband]",
        HelpName = "seconds",
    };

    private readonly InputOptions _input;
    private readonly ResultOptions _results;
    private readonly Terminal _terminal;

    public FeaturesCommand(Terminal terminal)
    {
        _terminal = terminal;
        _set.Required = true;
        Command = new ToolCommand(
            "features",
            "Measure a paper's features in each segment of a recording.",
            "eegedge features bonn/Z/Z001.txt --set glcm",
            "eegedge features night.edf --set subband --channels P3-O1 --csv features.csv")
        { _file, _set, _m, _tolerance, _form, _method, _window };
        _input = new InputOptions(Command, "The signals to measure, if not all", readsLabels: false);
        _results = new ResultOptions(Command);
        Command.SetAction((call, cancellation) => Task.Run(() => Run(call, cancellation), cancellation));
    }

    public Command Command { get; }

    private void Run(ParseResult call, CancellationToken cancellation)
    {
        string path = call.GetRequiredValue(_file);
        var request = Request(call);
        _results.Check(call, [path]);

        var table = new FileFeatures(path, _input.Options(call), request).Measure(_input.Channels(call), cancellation);
        foreach (string warning in table.Warnings)
        {
            _terminal.Warn(warning);
        }

        string[] headings = ["channel", "start", .. table.Names];
        var rows = table.Segments.Zip(table.Values, object?[] (place, values) => [place.Channel, place.Start, .. values]);
        void WriteTables() => _terminal.WriteTableInBlocks(headings, [.. rows.Select(row => row.Select(Cell).ToArray())], keys: 2);
        _results.Write(call, _terminal, table, rows.Prepend(headings), WriteTables);
    }

    private FeatureRequest Request(ParseResult call)
    {
        var set = call.Chosen<FeatureSetName>(_set);
        string name = $"--set {FigureText.Name(set)}";
        call.RefuseUnless(set == FeatureSetName.Apen, name, _m.Name, _tolerance.Name);
        call.RefuseUnless(set == FeatureSetName.Glcm, name, _form.Name);
        call.RefuseUnless(set == FeatureSetName.Subband, name, _method.Name);
        call.RefuseUnless(set != FeatureSetName.Glcm, name, _window.Name);
        return new FeatureRequest(
            set,
            call.InRange(_m, 1, 6),
            call.Chosen<ToleranceBasis>(_tolerance),
            call.Chosen<GreyScale>(_form),
            call.Chosen<Decomposition>(_method),
            call.GetValue(_window) is var seconds and (null or (> 0 and < double.PositiveInfinity))
                ? seconds
                : throw new UsageException("--window must be a number of seconds above zero."));
    }

    private static string Cell(object? value) => value is double number ? Figure(number) : value as string ?? "-";

    // A small negative number keeps its sign when it is rounded to zero.
    private static string Figure(double number) =>
        number.ToString("0.####", CultureInfo.InvariantCulture) is var text and not "-0" ? text : "0";
}
