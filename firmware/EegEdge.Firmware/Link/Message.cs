namespace EegEdge.Firmware.Link;

/// <summary>A kind of line. It is written a field at a time, because a whole line takes longer than one step may.</summary>
/// <remarks>Each regular report exists once and waits in the <see cref="Outbox"/> at most once, so sending it allocates nothing.</remarks>
internal abstract class Message
{
    /// <summary>True from posting until the links have taken the line.</summary>
    public bool IsPending;

    /// <summary>The next message in the outbox.</summary>
    public Message? Next;

    /// <summary>The line's first word.</summary>
    public abstract string Type { get; }

    /// <summary>Writes part 0, 1, 2… of the fields, some twenty characters at most; false if there is no such part.</summary>
    public abstract bool WritePart(LineWriter line, int part);
}
