using EegEdge.Core.Dsp;
using EegEdge.Core.Models;

namespace EegEdge.Core;

/// <summary>A trained detector: the derivations it reads, its front end, its weights and its alarm rule.</summary>
public sealed class Model
{
    /// <summary>The most derivations that a model can read.</summary>
    public const int MostChannels = 16;

    /// <summary>The most characters in a derivation's name.</summary>
    public const int LongestDerivation = 32;

    private readonly string[] _derivations;

    internal Model(string[] derivations, FrontEndSettings settings, int[] codeScales, ClassifierWeights weights, AlarmSettings alarm)
    {
        _derivations = derivations;
        Settings = settings;
        CodeScales = codeScales;
        Weights = weights;
        Alarm = alarm;
    }

    /// <summary>A copy of the names of the model's inputs, such as F7-T7, in order.</summary>
    public string[] Derivations
    {
        get
        {
            string[] copy = new string[_derivations.Length];
            _derivations.CopyTo(copy, 0);
            return copy;
        }
    }

    public FrontEnd FrontEnd => Settings.FrontEnd;

    /// <summary>How many derivations the model reads.</summary>
    public int ChannelCount => _derivations.Length;

    /// <summary>The score, in thousandths, at which High begins at the trained sensitivity.</summary>
    public int HighScore => Alarm.LevelEdges[RiskLevel.High - RiskLevel.Low];

    /// <summary>How many epochs in a row must be High or above to raise the alarm.</summary>
    public int AlarmEpochs => Alarm.AlarmEpochs;

    internal FrontEndSettings Settings { get; }

    /// <summary>The code converter's scale for each of the seven features.</summary>
    internal int[] CodeScales { get; }

    internal ClassifierWeights Weights { get; }

    internal AlarmSettings Alarm { get; }

    /// <summary>Reads the contents of a .eegm file.</summary>
    /// <exception cref="ModelFormatException">They are damaged, or of a newer format.</exception>
    public static Model Load(byte[] bytes) => ModelFormat.Read(bytes);

    /// <summary>The contents of a .eegm file.</summary>
    public byte[] ToBytes() => ModelFormat.Write(this);
}
