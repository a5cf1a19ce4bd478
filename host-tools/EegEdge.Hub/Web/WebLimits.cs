namespace EegEdge.Hub.Web;

/// <summary>What the hub's server takes. docs/hub.md states the same.</summary>
internal static class WebLimits
{
    public const int BodyBytes = 16 * 1024;
    public const int HeaderBytes = 16 * 1024;
    public const int Connections = 512;
    public const int Pages = 32;

    /// <summary>For each address, with and without the token apart, so that a stranger cannot use up a carer's share.</summary>
    public const int RequestsPerSecond = 50;

    public const int RequestBurst = 300;

    /// <summary>For a client to send its headers, or to take a message.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);
}
