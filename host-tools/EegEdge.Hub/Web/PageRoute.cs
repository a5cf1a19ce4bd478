using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using EegEdge.Devices;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace EegEdge.Hub.Web;

/// <summary>The page. Its policy lets only its own scripts run, and lets them reach only this hub.</summary>
internal static partial class PageRoute
{
    public static void Map(IEndpointRouteBuilder routes)
    {
        string page = WebPages.Hub();
        string scripts = string.Join(' ', Script().Matches(page).Select(script =>
            $"'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script.Groups[1].Value)))}'"));
        routes.MapGet("/", context =>
        {
            // Older versions of Safari do not count a WebSocket as 'self'.
            string sockets = $"ws://{context.Request.Host} wss://{context.Request.Host}";
            context.Response.Headers.ContentSecurityPolicy =
                $"{Gatekeeper.Policy}; script-src {scripts}; connect-src 'self' {sockets}; form-action 'none'; base-uri 'none'";
            context.Response.ContentType = "text/html; charset=utf-8";
            return context.Response.WriteAsync(page, context.RequestAborted);
        });
    }

    [GeneratedRegex("<script>(.*?)</script>", RegexOptions.Singleline)]
    private static partial Regex Script();
}
