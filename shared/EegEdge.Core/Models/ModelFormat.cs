using EegEdge.Core.Dsp;
using EegEdge.Core.Features;

namespace EegEdge.Core.Models;

/// <summary>The layout of a .eegm file: "EEGM", a version, the fields, and a CRC-32 of all that.</summary>
internal static class ModelFormat
{
    public const int NewestVersion = 2;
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
        int version = CheckEnvelope(bytes);
        var fields = new FieldReader(bytes, HeaderBytes, bytes.Length - ChecksumBytes);
        string[] derivations = new string[fields.Number("channel count", 1, 1, Model.MostChannels)];
        for (int i = 0; i < derivations.Length; i++)
        {
            derivations[i] = fields.Text("derivation", Model.LongestDerivation);
        }

        var settings = new FrontEndSettings(
            (FrontEnd)fields.Number("front end", 1, (int)FrontEnd.Wavelet, (int)FrontEnd.Both),
            (Wavelet)fields.Number("wavelet", 1, 0, (int)Wavelet.Db2),
            (ThresholdRule)fields.Number("threshold rule", 1, 0, (int)ThresholdRule.Minimax),
            (ThresholdMode)fields.Number("threshold mode", 1, 0, (int)ThresholdMode.Soft));
        int[] codeScales = fields.Numbers("code scale", CodeConverter.WordLength, 4, 1, int.MaxValue);
        var model = new Model(derivations, settings, codeScales, ReadWeights(fields, derivations.Length, version), ReadAlarm(fields));
        return fields.IsAtEnd ? model : throw new ModelFormatException("The model has bytes after its last field.");
    }

    public static byte[] Write(Model model)
    {
        var fields = new FieldWriter();
        fields.Number(Magic, 4);
        fields.Number(model.Weights.HasBaseline ? NewestVersion : 1, 2);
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

    /// <returns>The format's version.</returns>
    private static int CheckEnvelope(byte[] bytes)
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
        if (version > NewestVersion)
        {
            throw new ModelFormatException("The model has format version " + version.ToString() + ", which needs a newer EegEdge.");
        }

        return version;
    }

    private static ClassifierWeights ReadWeights(FieldReader fields, int channels, int version)
    {
        int features = fields.Number("feature count", 1, 2, Feature.Choices);
        var weights = new ClassifierWeights { LocalFeatures = fields.Number("local feature count", 1, 0, features) };
        int components = fields.Number("component count", 1, 1, ClassifierWeights.MostComponents);
        int prototypes = fields.Number("prototype count", 2, 1, ClassifierWeights.MostPrototypes);
        weights.Kernel = (ClassifierKernel)fields.Number("kernel", 1, 0, (int)ClassifierKernel.Rbf);
        weights.Features = fields.Numbers("feature", features, 1, 0, Feature.Choices - 1);
        weights.Neighbours = fields.Numbers("neighbour", version == 1 ? 0 : channels, 1, 0, channels - 1);
        weights.Projection = fields.Shorts("projection", components * weights.PooledCount(channels));
        weights.Offsets = fields.Numbers("offset", components, 4, int.MinValue, int.MaxValue);
        weights.Prototypes = fields.Shorts("prototype", prototypes * components);
        weights.Alphas = fields.Numbers("weight", prototypes, 3, -Largest24, Largest24);
        weights.Bias = fields.Number("bias", 4, int.MinValue, int.MaxValue);
        weights.Forest = version == 1 ? null : ReadForest(fields, weights.InputCount(channels));
        return weights;
    }

    private static Forest? ReadForest(FieldReader fields, int inputs)
    {
        int trees = fields.Number("tree count", 2, 0, Forest.MostTrees);
        if (trees == 0)
        {
            return null;
        }

        int depth = fields.Number("tree depth", 1, 1, Forest.MostDepth), treeBytes = Forest.TreeBytes(depth);
        byte[] bytes = fields.Bytes("trees", trees * treeBytes);
        for (int tree = 0; tree < bytes.Length; tree += treeBytes)
        {
            for (int node = 0; node < (1 << depth) - 1; node++)
            {
                if (bytes[tree + node + node] >= inputs)
                {
                    throw new ModelFormatException("A tree of the model asks for an input that the model does not have.");
                }
            }
        }

        return new Forest(depth, bytes);
    }

    private static void WriteWeights(FieldWriter fields, ClassifierWeights weights)
    {
        fields.Numbers([weights.Features.Length, weights.LocalFeatures, weights.Offsets.Length], 1);
        fields.Number(weights.Alphas.Length, 2);
        fields.Number((int)weights.Kernel, 1);
        fields.Numbers(weights.Features, 1);
        fields.Numbers(weights.Neighbours, 1);
        fields.Shorts(weights.Projection);
        fields.Numbers(weights.Offsets, 4);
        fields.Shorts(weights.Prototypes);
        fields.Numbers(weights.Alphas, 3);
        fields.Number(weights.Bias, 4);
        if (weights.Forest is { } forest)
        {
            fields.Number(forest.Bytes.Length / Forest.TreeBytes(forest.Depth), 2);
            fields.Number(forest.Depth, 1);
            foreach (byte value in forest.Bytes)
            {
                fields.Number(value, 1);
            }
        }
        else if (weights.HasBaseline)
        {
            fields.Number(0, 2);
        }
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
