using EegEdge.Devices.Messages;
using EegEdge.Protocol;

namespace EegEdge.Devices.Link;

/// <summary>The device understood a command's line, and answered with an error.</summary>
internal sealed class CommandRefusedException(string port, string verb, ErrorReply reply)
    : IOException($"The device on {port} refused '{verb}': {Explain(reply)}.")
{
    public string Reason { get; } = reply.Reason;

    private static string Explain(ErrorReply reply) => reply.Reason switch
    {
        _ when reply.Message.Length > 0 => reply.Message.TrimEnd('.'),
        Refusal.UnknownCommand => "its firmware does not know that command; flash it again",
        Refusal.StorageFailed => "it could not write to its flash memory, and keeps what it had; try again",
        _ => reply.Reason,
    };
}
