using System.Net.Http.Headers;
using System.Text;

namespace EegEdge.Hub.Calling;

/// <summary>An outside address that the hub sends to. Its path and password may be secret, so messages name its host alone.</summary>
internal sealed class WebTarget : IDisposable
{
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    private readonly HttpClient _client;
    private readonly Uri _address;

    public WebTarget(Uri address)
    {
        _address = address;

        // A redirect would turn a post into a get, and a connection that is kept for hours would miss a change of address.
        var handler = new SocketsHttpHandler
        {
            AllowAutoRedirect = false,
            UseProxy = !address.IsLoopback,
            PooledConnectionLifetime = TimeSpan.FromSeconds(20),
        };
        _client = new HttpClient(handler) { Timeout = Timeout.InfiniteTimeSpan };
        if (address.UserInfo.Length > 0)
        {
            string login = Uri.UnescapeDataString(address.UserInfo) + (address.UserInfo.Contains(':') ? "" : ":");
            _client.DefaultRequestHeaders.Authorization =
                new AuthenticationHeaderValue("Basic", Convert.ToBase64String(Encoding.UTF8.GetBytes(login)));
        }
    }

    public string Host => _address.Host;

    /// <returns>Null if it was accepted, and otherwise why not, as a clause.</returns>
    public async Task<string?> SendAsync(HttpRequestMessage request, TimeProvider time)
    {
        request.RequestUri = _address;
        using var patience = new CancellationTokenSource(Patience, time);
        try
        {
            using var response = await _client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, patience.Token);
            return response.IsSuccessStatusCode ? null : $"{Host} answered {(int)response.StatusCode}";
        }
        catch (HttpRequestException failure)
        {
            return $"{Host} cannot be reached ({failure.HttpRequestError})";
        }
        catch (Exception failure) when (failure is OperationCanceledException or ObjectDisposedException)
        {
            return $"{Host} did not answer";
        }
    }

    public void Dispose() => _client.Dispose();
}
