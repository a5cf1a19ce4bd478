using System;
using EegEdge.Firmware.Monitoring;
using EegEdge.Protocol;

namespace EegEdge.Firmware.Commands;

/// <summary>Gathers a model in memory, so that an upload which is never finished costs no flash write.</summary>
/// <remarks>Each method that returns text returns the reason for an <c>error</c> answer, or null.</remarks>
internal sealed class Uploader(CommandLine command, Answer answer)
{
    private const int BytesPerStep = 8;

    private byte[]? _file;
    private int _received;
    private int _target;
    private int _source;

    /// <summary>True from <see cref="BeginChunk"/> until <see cref="ContinueChunk"/> has decoded all of it.</summary>
    public bool IsInChunk { get; private set; }

    public string? Begin()
    {
        long size = command.ReadLastNumber(1, LinkProtocol.LargestModel);
        if (size == CommandLine.NotANumber)
        {
            return Refusal.BadArgument;
        }

        _file = null;
        _received = 0;
        try
        {
            _file = new byte[(int)size];
            return null;
        }
        catch (OutOfMemoryException)
        {
            return answer.Refuse(ActiveModel.TooLarge);
        }
    }

    public string? BeginChunk()
    {
        if (_file == null)
        {
            return Refusal.NoUpload;
        }

        long offset = command.ReadNumber(0, _file.Length);
        int digits = command.End - command.Position;
        if (offset == CommandLine.NotANumber || digits is <= 0 or > 2 * LinkProtocol.LongestChunk || digits % 2 != 0
            || offset + (digits / 2) > _file.Length)
        {
            return Refusal.BadArgument;
        }

        _target = (int)offset;
        _source = command.Position;
        IsInChunk = offset <= _received;
        return IsInChunk ? null : Refusal.OutOfOrder;
    }

    public string? ContinueChunk()
    {
        byte[] digits = command.Bytes;
        byte[] file = _file!;
        int source = _source;
        int target = _target;
        int last = command.End;
        int end = last - source > 2 * BytesPerStep ? source + (2 * BytesPerStep) : last;
        for (; source < end; source += 2)
        {
            long value = Hex.Read(digits, source, 2);
            if (value < 0)
            {
                IsInChunk = false;
                return Refusal.BadArgument;
            }

            file[target++] = (byte)value;
        }

        _source = source;
        _target = target;
        IsInChunk = source < last;
        _received = !IsInChunk && target > _received ? target : _received;
        return null;
    }

    public string? Commit(Installer installer)
    {
        byte[]? file = _file;
        if (file == null || _received < file.Length)
        {
            return file == null ? Refusal.NoUpload : Refusal.Incomplete;
        }

        _file = null;
        return installer.InstallModel(file);
    }
}
