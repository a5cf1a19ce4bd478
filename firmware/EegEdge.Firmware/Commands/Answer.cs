using EegEdge.Firmware.Link;
using EegEdge.Protocol;

namespace EegEdge.Firmware.Commands;

/// <summary>The <c>ok</c> or <c>error</c> that ends a command.</summary>
internal sealed class Answer(string? refusal, string? explanation) : Message
{
    public override string Type => IsOk ? LineType.Ok : LineType.Error;

    public bool IsOk => refusal == null;

    public static Answer Ok() => new(null, null);

    /// <param name="refusal">One of <see cref="Refusal"/>'s reasons.</param>
    public static Answer Error(string refusal) => new(refusal, null);

    public static Answer Refuse(string explanation) => new(Refusal.Refused, explanation);

    public override bool WritePart(LineWriter line, int part) => part switch
    {
        0 when refusal != null => line.Field(" reason=", refusal),
        1 when explanation != null => line.LongText(" message=", explanation),
        _ => false,
    };
}
