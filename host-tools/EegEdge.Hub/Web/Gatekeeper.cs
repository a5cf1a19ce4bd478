using System.Buffers;
using System.Net;
using System.Text;
using Microsoft.AspNetCore.Http;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace EegEdge.Hub.Web;

/// <summary>
/// Stands before every route. It checks the host name, the origin, the rate, the token and the size, and words each refusal.
/// </summary>
internal sealed class Gatekeeper(HubOptions options, AccessToken token)
{
    public const string Policy = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'none'";

    private const string Scheme = "Bearer ";
    private const string SocketPrefix = "token.";

    private readonly RequestBudget _carers = new(options.Time);
    private readonly RequestBudget _strangers = new(options.Time);
    private readonly HashSet<string> _names = new(
        ["localhost", Dns.GetHostName(), Environment.MachineName, $"{Environment.MachineName}.local", .. options.HostNames],
        StringComparer.OrdinalIgnoreCase);

    public async Task ServeAsync(HttpContext context, RequestDelegate route)
    {
        var headers = context.Response.Headers;
        headers.CacheControl = "no-store";
        headers.XContentTypeOptions = "nosniff";
        headers["Referrer-Policy"] = "no-referrer";
        headers.ContentSecurityPolicy = Policy;
        try
        {
            await (Check(context) is { } refusal ? RefuseAsync(context, refusal) : route(context));
        }
        catch (Exception failure) when (!context.Response.HasStarted && !context.RequestAborted.IsCancellationRequested)
        {
            await RefuseAsync(context, Explain(failure));
        }
    }

    private static Task RefuseAsync(HttpContext context, RefusedRequestException refusal)
    {
        context.Response.StatusCode = refusal.Status;
        if (refusal.Status == Status401Unauthorized)
        {
            context.Response.Headers.WWWAuthenticate = "Bearer";
        }
        else if (refusal.Status is Status429TooManyRequests or Status503ServiceUnavailable)
        {
            context.Response.Headers.RetryAfter = "1";
        }

        return ApiJson.WriteAsync(context, new { error = refusal.Message });
    }

    private RefusedRequestException Explain(Exception failure)
    {
        switch (failure)
        {
            case RefusedRequestException refusal:
                return refusal;
            case BadHttpRequestException bad:
                return new(bad.StatusCode, "The request is too large, too slow or malformed.");
            case IOException or InvalidDataException or TimeoutException or UnauthorizedAccessException:
                return new(Status409Conflict, failure.Message);
            default:
                options.Warn($"A request failed, which is a bug: {failure}");
                return new(Status500InternalServerError, "The hub could not do that; its log says why.");
        }
    }

    private RefusedRequestException? Check(HttpContext context)
    {
        var request = context.Request;
        if (!IsOurName(request.Host.Host, context.Connection.LocalIpAddress))
        {
            return new(Status403Forbidden, "The hub does not go by that name; use its address, or start it with that host name.");
        }

        string origin = request.Headers.Origin.ToString();
        if (origin.Length > 0 && !IsOwnOrigin(origin, request))
        {
            return new(Status403Forbidden, "The hub answers only its own page.");
        }

        // An acknowledgement always gets through.
        bool hasToken = HasToken(context);
        bool isUnlimited = hasToken && request.Path == "/api/acknowledge";
        if (!isUnlimited && !(hasToken ? _carers : _strangers).TryTake(context.Connection.RemoteIpAddress ?? IPAddress.None))
        {
            return new(Status429TooManyRequests, "There are too many requests from this address; wait a moment.");
        }

        // The page itself holds no data. Everything else is closed, so that a new route cannot be left open by mistake.
        if (!hasToken && request.Path != "/")
        {
            return new(Status401Unauthorized, "That needs the hub's token.");
        }

        return request.ContentLength > WebLimits.BodyBytes
            ? new(Status413PayloadTooLarge, $"A request may hold {WebLimits.BodyBytes} bytes.")
            : null;
    }

    /// <summary>A proxy that adds TLS makes the origin's scheme differ from the request's.</summary>
    private static bool IsOwnOrigin(string origin, HttpRequest request) =>
        origin.Equals($"{request.Scheme}://{request.Host}", StringComparison.OrdinalIgnoreCase)
        || origin.Equals($"https://{request.Host}", StringComparison.OrdinalIgnoreCase);

    /// <summary>Otherwise a web site could point a name of its own at this address, and its pages would count as the hub's.</summary>
    private bool IsOurName(string host, IPAddress? local) =>
        _names.Contains(host) || (IPAddress.TryParse(host, out var address) && IsOurAddress(address, local));

    private bool IsOurAddress(IPAddress address, IPAddress? local) =>
        IPAddress.IsLoopback(address) || address.Equals(options.Listen.Address) || address.MapToIPv6().Equals(local?.MapToIPv6());

    private bool HasToken(HttpContext context)
    {
        string authorization = context.Request.Headers.Authorization.ToString();
        if (authorization.StartsWith(Scheme, StringComparison.OrdinalIgnoreCase))
        {
            return token.Matches(Encoding.UTF8.GetBytes(authorization[Scheme.Length..]));
        }

        // A browser lets a WebSocket set no header but its list of subprotocols.
        string? offered =
            context.WebSockets.WebSocketRequestedProtocols.FirstOrDefault(name => name.StartsWith(SocketPrefix, StringComparison.Ordinal));
        byte[] bytes = new byte[offered?.Length ?? 0];
        return offered is not null
            && Convert.FromHexString(offered.AsSpan(SocketPrefix.Length), bytes, out _, out int length) == OperationStatus.Done
            && token.Matches(bytes.AsSpan(0, length));
    }
}
