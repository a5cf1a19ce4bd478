namespace EegEdge.Protocol;

/// <summary>The reasons that an <c>error</c> line gives.</summary>
public static class Refusal
{
    public const string UnknownCommand = "unknown-command";
    public const string BadArgument = "bad-argument";
    public const string NoUpload = "no-upload";
    public const string OutOfOrder = "out-of-order";
    public const string Incomplete = "incomplete";
    public const string Refused = "refused";
    public const string StorageFailed = "storage";
}
