using EegEdge.Firmware.Link;

namespace EegEdge.Firmware.Commands;

/// <summary>The <c>ok</c> or <c>error</c> that ends a command.</summary>
internal sealed class Answer : Message
{
    public const string UnknownCommand = "unknown-command";
    public const string BadArgument = "bad-argument";
    public const string NoUpload = "no-upload";
    public const string OutOfOrder = "out-of-order";
    public const string Incomplete = "incomplete";
    public const string Refused = "refused";
    public const string StorageFailed = "storage";

    /// <summary>One of the reasons above; null for <c>ok</c>.</summary>
    public string? Error { get; set; }

    /// <summary>A sentence to go with <see cref="Refused"/>.</summary>
    public string? Explanation { get; set; }

    public override string Type => Error == null ? "ok" : "error";

    /// <summary>Notes why something is refused, and returns the reason to answer with.</summary>
    public string Refuse(string explanation)
    {
        Explanation = explanation;
        return Refused;
    }

    public override bool WritePart(LineWriter line, int part) => part switch
    {
        0 when Error != null => line.Field(" reason=", Error),
        1 when Explanation != null => line.LongText(" message=", Explanation),
        _ => false,
    };
}
