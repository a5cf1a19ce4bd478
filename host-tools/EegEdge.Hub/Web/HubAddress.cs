using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;

namespace EegEdge.Hub.Web;

/// <summary>The address to open the page at.</summary>
public static class HubAddress
{
    /// <summary>A certificate is made out to a name, so a host name that was given comes first.</summary>
    public static Uri Of(HubOptions options, IPEndPoint listening)
    {
        bool isEverywhere = listening.Address.Equals(IPAddress.Any) || listening.Address.Equals(IPAddress.IPv6Any);
        string host = options.HostNames is [var name, ..] ? name : (isEverywhere ? OnHomeNetwork() : listening.Address).ToString();
        return new UriBuilder(options.Certificates is null ? "http" : "https", host, listening.Port).Uri;
    }

    /// <summary>The interface with a router behind it is the one that a phone can reach, unlike a container's bridge.</summary>
    private static IPAddress OnHomeNetwork() => NetworkInterface.GetAllNetworkInterfaces()
        .Where(network => network.OperationalStatus == OperationalStatus.Up)
        .Select(network => network.GetIPProperties())
        .OrderBy(network => network.GatewayAddresses.Count == 0)
        .SelectMany(network => network.UnicastAddresses.Select(unicast => unicast.Address))
        .FirstOrDefault(
            address => address.AddressFamily == AddressFamily.InterNetwork && !IPAddress.IsLoopback(address), IPAddress.Loopback);
}
