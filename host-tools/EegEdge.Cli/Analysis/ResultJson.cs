using System.Buffers;
using System.Text;
using System.Text.Json;
using EegEdge.Analysis;
using EegEdge.Core;
using static System.Text.Json.JsonEncodedText;

namespace EegEdge.Cli.Analysis;

/// <summary>The JSON line of <c>analyze</c> and <c>simulate</c>, written as a stream because it grows with the recording.</summary>
internal static class ResultJson
{
    private const int FlushBytes = 16 * 1024;

    // What every epoch repeats is encoded once.
    private static readonly JsonEncodedText Start = Encode("start"), Level = Encode("level"), Score = Encode("score");
    private static readonly JsonEncodedText SvdLevel = Encode("svdLevel"), Codes = Encode("codes"), Quality = Encode("quality");
    private static readonly JsonEncodedText?[] LevelNames =
        Array.ConvertAll(Enum.GetValues<RiskLevel>(), level => Epoch.NameOf(level) is { } name ? Encode(name) : (JsonEncodedText?)null);

    public static void Write(TextWriter output, RecordingResult result)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(buffer);
        json.WriteStartObject();
        json.WriteString("file", result.File);
        json.WriteNumber("durationSeconds", result.DurationSeconds);
        WriteStrings(json, Encode("derivations"), result.Derivations);
        json.WriteStartArray("epochs");
        foreach (var epoch in result.Epochs)
        {
            WriteEpoch(json, epoch, result.Derivations);
            if (json.BytesPending + buffer.WrittenCount > FlushBytes)
            {
                Flush();
            }
        }

        json.WriteEndArray();
        json.WriteStartArray("alarms");
        foreach (var alarm in result.Alarms)
        {
            json.WriteStartObject();
            json.WriteNumber("onset", alarm.Onset);
            json.WriteNumber("raisedAt", alarm.RaisedAt);
            json.WriteNumber("end", alarm.End);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteNumber("gapsBridged", result.GapsBridged);
        WriteStrings(json, Encode("warnings"), result.Warnings);
        if (result.FramesLost is long framesLost)
        {
            json.WriteNumber("framesLost", framesLost);
        }

        json.WriteEndObject();
        Flush();
        output.WriteLine();

        void Flush()
        {
            json.Flush();
            output.Write(Encoding.UTF8.GetString(buffer.WrittenSpan));
            buffer.ResetWrittenCount();
        }
    }

    private static void WriteEpoch(Utf8JsonWriter json, Epoch epoch, IReadOnlyList<string> derivations)
    {
        json.WriteStartObject();
        json.WriteNumber(Start, epoch.Start);
        WriteLevel(json, Level, epoch.Level);
        if (epoch.Score is double score)
        {
            json.WriteNumber(Score, score);
        }
        else
        {
            json.WriteNull(Score);
        }

        WriteLevel(json, SvdLevel, epoch.SvdLevel);
        WriteStrings(json, Codes, epoch.Codes);
        json.WriteString(Quality, epoch.DescribeQuality(derivations));
        if (epoch.IsUrgent)
        {
            json.WriteBoolean("urgent", true);
        }

        json.WriteEndObject();
    }

    private static void WriteLevel(Utf8JsonWriter json, JsonEncodedText name, RiskLevel level)
    {
        if (LevelNames[(int)level] is { } word)
        {
            json.WriteString(name, word);
        }
        else
        {
            json.WriteNull(name);
        }
    }

    private static void WriteStrings(Utf8JsonWriter json, JsonEncodedText name, IReadOnlyList<string> values)
    {
        json.WriteStartArray(name);
        for (int i = 0; i < values.Count; i++)
        {
            json.WriteStringValue(values[i]);
        }

        json.WriteEndArray();
    }
}
