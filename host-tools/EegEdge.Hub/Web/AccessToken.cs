using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;

namespace EegEdge.Hub.Web;

/// <summary>The secret that opens the hub's data. It prints as nothing useful, so that it cannot slip into a log.</summary>
public sealed class AccessToken(string secret)
{
    private const int RandomBytes = 24;

    private readonly byte[] _digest = SHA256.HashData(Encoding.UTF8.GetBytes(secret));

    /// <summary>The given one, or the folder's, which is made on first use.</summary>
    public static AccessToken For(HubOptions options)
    {
        string path = options.Folder.Token;
        if ((options.Token ?? (File.Exists(path) ? File.ReadAllText(path).Trim() : "")) is { Length: > 0 } known)
        {
            return new(known);
        }

        string made = Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(RandomBytes));
        try
        {
            HubFolder.Write(path, Encoding.ASCII.GetBytes($"{made}\n"));
        }
        catch (Exception failure) when (HubFolder.IsDiskFailure(failure))
        {
            options.Warn($"{path} cannot be written, so the token lasts for this run only; free some space.");
        }

        return new(made);
    }

    /// <summary>Digests are compared, so the time taken tells nothing, not even the token's length.</summary>
    public bool Matches(ReadOnlySpan<byte> offered) => CryptographicOperations.FixedTimeEquals(SHA256.HashData(offered), _digest);

    /// <summary>The page's address with the token in its fragment, which a browser sends to no server.</summary>
    public string LinkTo(Uri page) => $"{page}#token={Uri.EscapeDataString(secret)}";
}
