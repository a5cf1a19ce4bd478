namespace EegEdge.Hub.Web;

/// <summary>Ends a request with an HTTP status, and one sentence that a page can show.</summary>
internal sealed class RefusedRequestException(int status, string sentence) : Exception(sentence)
{
    public int Status { get; } = status;
}
