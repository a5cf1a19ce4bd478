using System.Net;
using System.Security.Cryptography.X509Certificates;
using EegEdge.Core;
using EegEdge.Hub.Eeg;

namespace EegEdge.Hub;

/// <summary>How a hub is set up.</summary>
public sealed record HubOptions(HubFolder Folder)
{
    public const int DefaultPort = 8740;

    public IPEndPoint Listen { get; init; } = new(IPAddress.Loopback, DefaultPort);

    /// <summary>Names by which the hub may be reached, beside the computer's own.</summary>
    public IReadOnlyList<string> HostNames { get; init; } = [];

    /// <summary>The certificate, with its key, and then the rest of its chain. Null for plain HTTP.</summary>
    public X509Certificate2Collection? Certificates { get; init; }

    /// <summary>Null for the one that is kept in the folder.</summary>
    public string? Token { get; init; }

    public Uri? Notify { get; init; }

    public Uri? Heartbeat { get; init; }

    public Uri? Mqtt { get; init; }

    public long CapBytes { get; init; } = DiskCap.DefaultBytes;

    /// <summary>Models that the device may be running. It cannot send its model back, and adapting starts from that one.</summary>
    public IReadOnlyList<Model> KnownModels { get; init; } = [];

    public bool IsDemo { get; init; }

    public TimeProvider Time { get; init; } = TimeProvider.System;

    /// <summary>Hears of each trouble as it begins. No sentence holds a secret.</summary>
    public Action<string> Warn { get; init; } = _ => { };
}
