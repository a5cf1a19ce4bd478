using EegEdge.Protocol;

namespace EegEdge.Firmware.Commands;

/// <summary>Gathers a model in memory, so that an upload which is never finished costs no flash write.</summary>
internal sealed class Upload(int size)
{
    private const int BytesPerStep = 6;
    private const int BetweenChunks = -1;

    private int _received;
    private int _target = BetweenChunks;

    public byte[] File { get; } = new byte[size];

    public bool IsWhole => _received == File.Length;

    /// <summary>When the upload is abandoned if no more of it has come.</summary>
    public long ExpiresAt { get; set; }

    /// <summary>Takes a little more of a <c>chunk</c> command.</summary>
    /// <returns>Null until the command is done.</returns>
    public Answer? TakeChunk(ReceivedCommand command)
    {
        Answer? answer = _target == BetweenChunks ? BeginChunk(command) : Decode(command);
        _target = answer == null ? _target : BetweenChunks;
        return answer;
    }

    private Answer? BeginChunk(ReceivedCommand command)
    {
        long offset = command.ReadNumber(0, File.Length);
        int digits = command.End - command.Position;
        bool isWellFormed = offset != ReceivedCommand.NotANumber && digits is > 0 and <= 2 * LinkProtocol.LongestChunk && digits % 2 == 0;
        if (!isWellFormed || offset + (digits / 2) > File.Length)
        {
            return Answer.Error(Refusal.BadArgument);
        }

        _target = (int)offset;
        return offset > _received ? Answer.Error(Refusal.OutOfOrder) : null;
    }

    private Answer? Decode(ReceivedCommand command)
    {
        byte[] digits = command.Bytes;
        int source = command.Position;
        int end = command.End - source > 2 * BytesPerStep ? source + (2 * BytesPerStep) : command.End;
        for (; source < end; source += 2)
        {
            long value = Hex.Read(digits, source, 2);
            if (value < 0)
            {
                return Answer.Error(Refusal.BadArgument);
            }

            File[_target++] = (byte)value;
        }

        command.Position = source;
        if (!command.IsAtEnd)
        {
            return null;
        }

        _received = _target > _received ? _target : _received;
        return Answer.Ok();
    }
}
