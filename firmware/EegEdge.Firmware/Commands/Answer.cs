using EegEdge.Firmware.Link;
using EegEdge.Protocol;

namespace EegEdge.Firmware.Commands;

/// <summary>The <c>ok</c> or <c>error</c> that ends a command.</summary>
internal sealed class Answer : Message
{
    /// <summary>A <see cref="Refusal"/>; null for <c>ok</c>.</summary>
    public string? Error { get; set; }

    /// <summary>A sentence to go with <see cref="Refusal.Refused"/>.</summary>
    public string? Explanation { get; set; }

    public override string Type => Error == null ? LineType.Ok : LineType.Error;

    /// <summary>Notes why something is refused, and returns the reason to answer with.</summary>
    public string Refuse(string explanation)
    {
        Explanation = explanation;
        return Refusal.Refused;
    }

    public override bool WritePart(LineWriter line, int part) => part switch
    {
        0 when Error != null => line.Field(" reason=", Error),
        1 when Explanation != null => line.LongText(" message=", Explanation),
        _ => false,
    };
}
