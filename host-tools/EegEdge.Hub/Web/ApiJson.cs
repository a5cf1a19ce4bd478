using System.Text.Json;
using System.Text.Json.Serialization;
using EegEdge.Core;
using Microsoft.AspNetCore.Http;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace EegEdge.Hub.Web;

/// <summary>The API's bodies. Names and words are in camel case, but levels are spelt as everywhere else.</summary>
internal static class ApiJson
{
    public static JsonSerializerOptions Options { get; } = new(JsonSerializerDefaults.Web)
    {
        Converters = { new JsonStringEnumConverter<RiskLevel>(), new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
    };

    public static Task WriteAsync<T>(HttpContext context, T value) =>
        context.Response.WriteAsJsonAsync(value, Options, context.RequestAborted);

    /// <summary>Reads one JSON object. No body at all counts as an empty one.</summary>
    public static async Task<RequestBody> ReadAsync(HttpContext context)
    {
        using var bytes = new MemoryStream();
        await context.Request.Body.CopyToAsync(bytes, context.RequestAborted);
        try
        {
            var body = JsonElement.Parse(bytes.Length == 0 ? "{}"u8 : bytes.ToArray());
            return body.ValueKind == JsonValueKind.Object ? new RequestBody(body) : throw new JsonException();
        }
        catch (JsonException)
        {
            throw new RefusedRequestException(Status400BadRequest, "The body must be one JSON object.");
        }
    }
}
