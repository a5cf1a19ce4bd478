using System.Text.Json;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace EegEdge.Hub.Web;

/// <summary>The fields of a request. Each is null if it is absent or null, and refuses the request if it is of the wrong kind.</summary>
internal sealed class RequestBody(JsonElement body)
{
    public static RefusedRequestException Wrong(string field, string expected) =>
        new(Status400BadRequest, $"'{field}' must be {expected}.");

    public bool Has(string field) => body.TryGetProperty(field, out _);

    public string? Text(string field, int longest)
    {
        try
        {
            string? text = Find(field)?.GetString();
            return text?.Length > longest ? throw Wrong(field, $"text of up to {longest} characters") : text;
        }
        catch (InvalidOperationException)
        {
            throw Wrong(field, "text");
        }
    }

    public double? Number(string field, double least, double most) => Find(field) switch
    {
        null => null,
        { ValueKind: JsonValueKind.Number } value when value.TryGetDouble(out double number) && number >= least && number <= most => number,
        _ => throw Wrong(field, $"a number from {least} to {most}"),
    };

    public DateTimeOffset? Time(string field) => Find(field) switch
    {
        null => null,
        { ValueKind: JsonValueKind.String } value when value.TryGetDateTimeOffset(out var time) => time.ToUniversalTime(),
        _ => throw Wrong(field, "a time such as 2026-03-01T03:12:00Z"),
    };

    private JsonElement? Find(string field) =>
        body.TryGetProperty(field, out var value) && value.ValueKind != JsonValueKind.Null ? value : null;
}
