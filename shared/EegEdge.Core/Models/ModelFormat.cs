using EegEdge.Core.Detection;
using EegEdge.Core.Dsp;
using EegEdge.Core.Features;

namespace EegEdge.Core.Models;

/// <summary>The layout of a .eegm file: "EEGM", a version, the fields, and a CRC-32 of all that.</summary>
internal static class ModelFormat
{
    public const int Version = 1;
    public const int LongestDerivation = 32;
    public const int Largest24 = 0x7FFFFF;

    private const int Magic = 'E' | ('E' << 8) | ('G' << 16) | ('M' << 24);
    private const int HeaderBytes = 6;
    private const int ChecksumBytes = 4;
    private const int Largest16 = short.MaxValue;

    /// <summary>The checksum that a file ends with, which also serves to tell models apart.</summary>
    public static int ChecksumOf(byte[] bytes) =>
        new FieldReader(bytes, bytes.Length - ChecksumBytes, bytes.Length).Number("checksum", 4, int.MinValue, int.MaxValue);

    public static Model Read(byte[] bytes)
    {
        CheckEnvelope(bytes);
        var fields = new FieldReader(bytes, HeaderBytes, bytes.Length - ChecksumBytes);
        string[] derivations = new string[fields.Number("channel count", 1, 1, Model.MostChannels)];
        for (int i = 0; i < derivations.Length; i++)
        {
            derivations[i] = fields.Text("derivation", LongestDerivation);
        }

        var settings = new FrontEndSettings(
            (FrontEnd)fields.Number("front end", 1, (int)FrontEnd.Wavelet, (int)FrontEnd.Both),
            (Wavelet)fields.Number("wavelet", 1, 0, (int)Wavelet.Db2),
            (ThresholdRule)fields.Number("threshold rule", 1, 0, (int)ThresholdRule.Minimax),
            (ThresholdMode)fields.Number("threshold mode", 1, 0, (int)ThresholdMode.Soft));
        int[] codeScales = fields.Numbers("code scale", CodeConverter.WordLength, 4, 1, int.MaxValue);
        var model = new Model(derivations, settings, codeScales, ReadWeights(fields, derivations.Length), ReadAlarm(fields));
        return fields.IsAtEnd ? model : throw new ModelFormatException("The model has bytes after its last field.");
    }

    public static byte[] Write(Model model)
    {
        var fields = new FieldWriter();
        fields.Number(Magic, 4);
        fields.Number(Version, 2);
        fields.Number(model.ChannelCount, 1);
        foreach (string derivation in model.Derivations)
        {
            fields.Text(derivation);
        }

        var settings = model.Settings;
        fields.Numbers([(int)settings.FrontEnd, (int)settings.Wavelet, (int)settings.Rule, (int)settings.Mode], 1);
        fields.Numbers(model.CodeScales, 4);
        WriteWeights(fields, model.Weights);
        fields.Numbers([model.Alarm.MeanEpochs, model.Alarm.AlarmEpochs], 1);
        fields.Numbers(model.Alarm.LevelEdges, 4);
        fields.Number(model.Alarm.LargestDiscount, 2);
        fields.Number(Crc32.Append(0, fields.ToArray(), 0, fields.Length), ChecksumBytes);
        return fields.ToArray();
    }

    private static void CheckEnvelope(byte[] bytes)
    {
        var header = new FieldReader(bytes, 0, bytes.Length);
        if (bytes.Length < HeaderBytes + ChecksumBytes || header.Number("mark", 4, int.MinValue, int.MaxValue) != Magic)
        {
            throw new ModelFormatException("This is not an EegEdge model.");
        }

        // Every version ends with this checksum, so damage is never mistaken for a newer format.
        if (Crc32.Append(0, bytes, 0, bytes.Length - ChecksumBytes) != ChecksumOf(bytes))
        {
            throw new ModelFormatException("The model is damaged or cut short: its checksum does not match.");
        }

        int version = header.Number("format version", 2, 1, Largest16);
        if (version > Version)
        {
            throw new ModelFormatException("The model has format version " + version.ToString() + ", which needs a newer EegEdge.");
        }
    }

    private static ClassifierWeights ReadWeights(FieldReader fields, int channels)
    {
        int features = fields.Number("feature count", 1, 2, Feature.Count);
        int local = fields.Number("local feature count", 1, 0, features);
        int components = fields.Number("component count", 1, 1, ClassifierWeights.MostComponents);
        int prototypes = fields.Number("prototype count", 2, 1, ClassifierWeights.MostPrototypes);
        return new ClassifierWeights
        {
            Kernel = (ClassifierKernel)fields.Number("kernel", 1, 0, (int)ClassifierKernel.Rbf),
            Features = fields.Numbers("feature", features, 1, 0, Feature.Count - 1),
            LocalFeatures = local,
            Projection = fields.Numbers("projection", components * InputPool.Width(features, local, channels), 2, -Largest16, Largest16),
            Offsets = fields.Numbers("offset", components, 4, int.MinValue, int.MaxValue),
            Prototypes = fields.Numbers("prototype", prototypes * components, 2, -Largest16, Largest16),
            Alphas = fields.Numbers("weight", prototypes, 3, -Largest24, Largest24),
            Bias = fields.Number("bias", 4, int.MinValue, int.MaxValue),
        };
    }

    private static void WriteWeights(FieldWriter fields, ClassifierWeights weights)
    {
        fields.Numbers([weights.Features.Length, weights.LocalFeatures, weights.Offsets.Length], 1);
        fields.Number(weights.Alphas.Length, 2);
        fields.Number((int)weights.Kernel, 1);
        fields.Numbers(weights.Features, 1);
        fields.Numbers(weights.Projection, 2);
        fields.Numbers(weights.Offsets, 4);
        fields.Numbers(weights.Prototypes, 2);
        fields.Numbers(weights.Alphas, 3);
        fields.Number(weights.Bias, 4);
    }

    private static AlarmSettings ReadAlarm(FieldReader fields)
    {
        int meanEpochs = fields.Number("count of averaged epochs", 1, 1, AlarmSettings.MostEpochs);
        int alarmEpochs = fields.Number("count of epochs to an alarm", 1, 2, AlarmSettings.MostEpochs);
        int[] edges = new int[RiskLevel.VeryHigh - RiskLevel.Normal];
        for (int i = 0; i < edges.Length; i++)
        {
            edges[i] = fields.Number("level edge", 4, i == 0 ? int.MinValue : edges[i - 1], int.MaxValue);
        }

        return new AlarmSettings(meanEpochs, edges, alarmEpochs, fields.Number("largest discount", 2, 0, Largest16));
    }
}
