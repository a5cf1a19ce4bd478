using System.Text.Json;
using System.Text.Json.Serialization;

namespace EegEdge.Devices.Messages;

/// <summary>In JSON a <see cref="Word{T}"/> is its text.</summary>
internal sealed class WordJsonConverter : JsonConverterFactory
{
    public override bool CanConvert(Type typeToConvert) =>
        typeToConvert.IsGenericType && typeToConvert.GetGenericTypeDefinition() == typeof(Word<>);

    public override JsonConverter? CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        (JsonConverter?)Activator.CreateInstance(typeof(AsText<>).MakeGenericType(typeToConvert.GenericTypeArguments));

    private sealed class AsText<T> : JsonConverter<Word<T>>
        where T : struct, Enum
    {
        public override Word<T> Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            new(reader.GetString() ?? "");

        public override void Write(Utf8JsonWriter writer, Word<T> value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value.Text);
    }
}
