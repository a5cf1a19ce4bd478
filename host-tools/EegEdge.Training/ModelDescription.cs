using System.Text.Json.Serialization;
using EegEdge.Core;
using EegEdge.Core.Models;
using EegEdge.Training.Fitting;
using static EegEdge.IO.Wording;

namespace EegEdge.Training;

/// <summary>What a model file holds, for people and as JSON.</summary>
public sealed class ModelDescription
{
    private readonly Model _model;
    private readonly byte[] _bytes;

    private ModelDescription(Model model) => (_model, _bytes) = (model, model.ToBytes());

    public int FormatVersion => HasBaseline ? ModelFormat.NewestVersion : 1;

    public int Bytes => _bytes.Length;

    /// <summary>The file's CRC-32, which a device reports for the model that it runs.</summary>
    public string Checksum => $"{ModelFormat.ChecksumOf(_bytes):X8}";

    public IReadOnlyList<string> Derivations => _model.Derivations;

    public string FrontEnd => FigureText.Name(_model.FrontEnd);

    public string Wavelet => FigureText.Name(_model.Settings.Wavelet);

    public string ThresholdRule => FigureText.Name(_model.Settings.Rule);

    public string ThresholdMode => FigureText.Name(_model.Settings.Mode);

    public bool HasBaseline => _model.Weights.HasBaseline;

    public int Features => _model.Weights.Features.Length;

    public int Components => _model.Weights.Offsets.Length;

    public int Prototypes => _model.Weights.Alphas.Length;

    public string Kernel => FigureText.Name(_model.Weights.Kernel);

    public int Trees => _model.Weights.Forest is { } forest ? forest.Bytes.Length / Forest.TreeBytes(forest.Depth) : 0;

    public int TreeDepth => _model.Weights.Forest?.Depth ?? 0;

    /// <summary>The scores at which Low, Medium, High and VeryHigh begin.</summary>
    public IReadOnlyList<double> LevelEdges => Array.ConvertAll(_model.Alarm.LevelEdges, edge => (double)edge / Scorer.One);

    public int AlarmEpochs => _model.Alarm.AlarmEpochs;

    /// <summary>A name and a value each.</summary>
    [JsonIgnore]
    public string[][] Rows =>
    [
        ["Format", $"version {FormatVersion}, {Count(Bytes, "byte")}, checksum {Checksum}"],
        ["Derivations", List(Derivations)],
        ["Front end", $"{FrontEnd}; {Wavelet} with a {ThresholdMode} {ThresholdRule} threshold"],
        ["Inputs", $"{Count(Features, "feature")} a channel, {(HasBaseline ? "with" : "without")} a baseline and context"],
        ["LS-SVM", $"{Count(Components, "SVD component")}, {Count(Prototypes, "prototype")}, {Kernel} kernel"],
        ["Forest", Trees > 0 ? $"{Count(Trees, "tree")} of depth {TreeDepth}" : "none"],
        ["Alarm", $"{AlarmEpochs} epochs in a row with a score of {Number(LevelEdges[AlarmEdge.High])} or more"],
    ];

    public static ModelDescription Of(Model model) => new(model);
}
