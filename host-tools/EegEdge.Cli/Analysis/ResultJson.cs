using System.Buffers;
using System.Text;
using System.Text.Json;
using EegEdge.Analysis;

namespace EegEdge.Cli.Analysis;

/// <summary>The JSON line of <c>analyze</c> and <c>simulate</c>, written as a stream because it grows with the recording.</summary>
internal static class ResultJson
{
    private const int FlushBytes = 16 * 1024;

    public static void Write(TextWriter output, RecordingResult result)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(buffer);
        json.WriteStartObject();
        json.WriteString("file", result.File);
        json.WriteNumber("durationSeconds", result.DurationSeconds);
        WriteStrings(json, "derivations", result.Derivations);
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
        WriteStrings(json, "warnings", result.Warnings);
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
        json.WriteNumber("start"u8, epoch.Start);
        json.WriteString("level"u8, Epoch.NameOf(epoch.Level));
        if (epoch.Score is double score)
        {
            json.WriteNumber("score"u8, score);
        }
        else
        {
            json.WriteNull("score"u8);
        }

        json.WriteString("svdLevel"u8, Epoch.NameOf(epoch.SvdLevel));
        WriteStrings(json, "codes", epoch.Codes);
        json.WriteString("quality"u8, epoch.DescribeQuality(derivations));
        json.WriteEndObject();
    }

    private static void WriteStrings(Utf8JsonWriter json, string name, IReadOnlyList<string> values)
    {
        json.WriteStartArray(name);
        for (int i = 0; i < values.Count; i++)
        {
            json.WriteStringValue(values[i]);
        }

        json.WriteEndArray();
    }
}
