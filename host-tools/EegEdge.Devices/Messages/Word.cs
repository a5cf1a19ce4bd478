using System.Text.Json.Serialization;
using EegEdge.Core;
using EegEdge.Protocol;

namespace EegEdge.Devices.Messages;

/// <summary>A word of the protocol. It compares with a value, and prints as it came even if only later firmware knows it.</summary>
[JsonConverter(typeof(WordJsonConverter))]
public readonly record struct Word<T>
    where T : struct, Enum
{
    // A value that no device sends has no word of its own.
    private static readonly Dictionary<string, T> Known = Enum.GetValues<T>().DistinctBy(Spell).ToDictionary(Spell);

    public Word(string text) => (Text, Value) = (text, Known.TryGetValue(text, out T value) ? value : null);

    public string Text { get; }

    /// <summary>Null for a word that this program does not know.</summary>
    public T? Value { get; }

    public static implicit operator Word<T>(T value) => new(Spell(value));

    public override string ToString() => Text;

    private static string Spell(T value) => value switch
    {
        DeviceState state => Vocabulary.For(state),
        Reason reason => Vocabulary.For(reason),
        EventKind kind => Vocabulary.For(kind),
        RiskLevel level => Vocabulary.For(level),
        EpochQuality quality => Vocabulary.For(quality),
        ChannelQuality quality => Vocabulary.For(quality),
        TestResult.Pass => Vocabulary.Pass,
        TestResult.Fail => Vocabulary.Fail,
        TestResult.Skip => Vocabulary.Skip,
        ModelSource.BuiltIn => Vocabulary.BuiltInModel,
        ModelSource.Stored => Vocabulary.StoredModel,
        ModelSource.None => Vocabulary.NoModel,
        _ => throw new NotSupportedException($"The protocol has no word for {typeof(T).Name}.{value}."),
    };
}
