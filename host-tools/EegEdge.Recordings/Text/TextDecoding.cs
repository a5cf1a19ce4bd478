using System.Text;
using System.Text.Unicode;

namespace EegEdge.Recordings.Text;

internal static class TextDecoding
{
    private static Encoding Western => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>UTF-8 where the bytes are valid as that, and otherwise Windows-1252, which covers Latin-1.</summary>
    public static string Decode(ReadOnlySpan<byte> bytes) => Utf8.IsValid(bytes) ? Encoding.UTF8.GetString(bytes) : Western.GetString(bytes);
}
