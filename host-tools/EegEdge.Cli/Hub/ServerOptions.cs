using System.CommandLine;
using System.Globalization;
using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using EegEdge.Hub;
using EegEdge.IO;

namespace EegEdge.Cli.Hub;

/// <summary>Where the hub listens, by which names, and with which certificate.</summary>
internal sealed class ServerOptions
{
    private const string PasswordVariable = "EEGEDGE_CERTIFICATE_PASSWORD";

    private readonly Option<string> _listen = new("--listen")
    {
        Description = "Where to serve the page. 0.0.0.0 opens it to the home network, and port 0 picks a free one.",
        HelpName = "HOST:PORT",
        DefaultValueFactory = _ => $"{IPAddress.Loopback}:{HubOptions.DefaultPort}",
    };
    private readonly Option<string[]> _hostNames = new("--host-name")
    {
        Description = "A name by which the hub may be reached, beside this computer's own. It may be given more than once.",
        HelpName = "NAME",
    };
    private readonly Option<string?> _certificate = new("--certificate")
    {
        Description = $"Serve HTTPS with this PEM or PKCS#12 file. Its password, if it has one, goes in {PasswordVariable}.",
        HelpName = "FILE",
    };
    private readonly Option<string?> _key = new("--key")
    {
        Description = "The PEM certificate's key, if it is in a file of its own.",
        HelpName = "FILE",
    };

    public ServerOptions(Command command) => Array.ForEach<Option>([_listen, _hostNames, _certificate, _key], command.Options.Add);

    public HubOptions Apply(ParseResult call, HubOptions options)
    {
        string[] names = call.GetValue(_hostNames) ?? [];
        if (Array.Find(names, name => Uri.CheckHostName(name) == UriHostNameType.Unknown) is { } wrong)
        {
            throw new UsageException($"--host-name is {Wording.Quote(wrong)}, but must be a name such as hub.home.arpa, with no port.");
        }

        string? certificate = call.GetValue(_certificate), key = call.GetValue(_key);
        return options with
        {
            Listen = EndpointOf(call.GetRequiredValue(_listen)),
            HostNames = names,
            Certificates = (certificate, key) switch
            {
                (null, null) => null,
                (null, _) => throw new UsageException("--key needs its --certificate."),
                _ => Load(certificate, key),
            },
        };
    }

    private static IPEndPoint EndpointOf(string text)
    {
        int colon = text.LastIndexOf(':');
        bool hasPort = ushort.TryParse(text.AsSpan(colon + 1), NumberStyles.None, CultureInfo.InvariantCulture, out ushort port);
        return hasPort && colon > 0 && AddressOf(text[..colon]) is { } address
            ? new IPEndPoint(address, port)
            : throw new UsageException($"--listen is {Wording.Quote(text)}, but must be an address and a port, such as 0.0.0.0:8740.");
    }

    /// <summary>No other name is looked up: a computer's own often gives a loopback address, which no phone can reach.</summary>
    private static IPAddress? AddressOf(string host) => host switch
    {
        "localhost" => IPAddress.Loopback,
        _ => IPAddress.TryParse(host, out var address) ? address : null,
    };

    private static X509Certificate2Collection Load(string path, string? keyPath)
    {
        string? password = Environment.GetEnvironmentVariable(PasswordVariable);
        try
        {
            byte[] bytes = File.ReadAllBytes(path);
            var all = bytes.AsSpan().IndexOf("-----BEGIN"u8) >= 0
                ? LoadPem(path, keyPath, password)
                : X509CertificateLoader.LoadPkcs12Collection(bytes, password);
            X509Certificate2Collection chain = [.. all.OrderBy(certificate => !certificate.HasPrivateKey)];
            return chain is [{ HasPrivateKey: true }, ..] ? chain : throw new CryptographicException();
        }
        catch (Exception failure) when (failure is CryptographicException or ArgumentException)
        {
            throw new InvalidDataException(
                $"{path} gives no certificate with its private key; check --key and {PasswordVariable}.", failure);
        }
    }

    private static X509Certificate2Collection LoadPem(string path, string? keyPath, string? password)
    {
        using var own = password is null
            ? X509Certificate2.CreateFromPemFile(path, keyPath)
            : X509Certificate2.CreateFromEncryptedPemFile(path, password, keyPath);
        X509Certificate2Collection chain = [];
        chain.ImportFromPemFile(path);

        // Windows serves only with a key that has been through PKCS#12.
        chain[0] = X509CertificateLoader.LoadPkcs12(own.Export(X509ContentType.Pkcs12), password: null);
        return chain;
    }
}
