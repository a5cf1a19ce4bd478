namespace EegEdge.Simulator.Chip;

/// <summary>The chip's SPI logic (datasheet 9.5.2): it decodes DIN byte by byte, feeds DOUT, and holds the driver to the timing.</summary>
internal sealed class SerialInterface(SimulatedChip chip)
{
    private const int DecodeClocks = 4;
    private const int HoldClocks = 4;
    private const int RestClocks = 2;
    private const double ShortestByte = 8 * 1e9 / 20e6;

    private readonly byte[] _output = new byte[Math.Max(RegisterFile.Count, chip.FrameBytes)];
    private int _outputStart;
    private int _outputEnd;
    private long _streamedFrame;
    private long _lastByteEnd = long.MinValue / 2;
    private long _releasedAt = long.MinValue / 2;
    private ChipCommand? _registerCommand;
    private int _address;
    private int _registersToWrite;

    public bool IsSelected { get; private set; }

    /// <summary>The chip put data on DOUT during the last <see cref="Exchange"/>.</summary>
    public bool DroveOutput { get; private set; }

    public void Select(long now, bool selected)
    {
        if (selected && !IsSelected)
        {
            chip.Require(now - _releasedAt >= RestClocks * chip.ClockPeriod, DatasheetRule.ChipSelectRest);
        }
        else if (!selected && IsSelected)
        {
            chip.Require(now - _lastByteEnd >= HoldClocks * chip.ClockPeriod, DatasheetRule.ChipSelectHold);
            chip.Require(_registerCommand is null, DatasheetRule.WholeCommand);
            (_registerCommand, _registersToWrite, _outputEnd, _releasedAt) = (null, 0, 0, now);
        }

        IsSelected = selected;
    }

    /// <summary>Clocks bytes through with no gap between them. <paramref name="receive"/> must start as zeros.</summary>
    public void Exchange(long start, double byteTime, ReadOnlySpan<byte> send, Span<byte> receive)
    {
        DroveOutput = false;
        if (!IsSelected || !chip.Require(byteTime >= ShortestByte, DatasheetRule.SerialClockLimit))
        {
            return;
        }

        long end = start + (long)(send.Length * byteTime);
        if (chip.ReadsContinuously)
        {
            StreamNewestFrame(start, end, isRead: !send.ContainsAnyExcept((byte)0));
        }

        for (int i = 0; i < send.Length; i++)
        {
            // With nothing left to decode, the rest is a plain copy; nearly all of a long simulation's bytes go this way.
            if (_registerCommand is null && !send[i..].ContainsAnyExcept((byte)0))
            {
                ShiftOut(receive[i..]);
                break;
            }

            bool isAnswering = _outputStart < _outputEnd && !chip.ReadsContinuously;
            ShiftOut(receive.Slice(i, 1));
            long byteEnd = start + (long)((i + 1) * byteTime);
            if (chip.Require(!isAnswering || send[i] == 0, DatasheetRule.ZerosWhileReading))
            {
                Decode(send[i], byteEnd - (long)byteTime, byteEnd);
            }

            _lastByteEnd = byteEnd;
        }

        _lastByteEnd = end;
    }

    private void ShiftOut(Span<byte> receive)
    {
        int count = Math.Min(receive.Length, _outputEnd - _outputStart);
        if (count > 0)
        {
            _output.AsSpan(_outputStart, count).CopyTo(receive);
            _outputStart += count;
            DroveOutput = true;
        }
    }

    private void StreamNewestFrame(long start, long end, bool isRead)
    {
        long newest = chip.Converter.Newest(start);
        bool overtaken = newest != _streamedFrame && _outputStart < _outputEnd;
        bool endsInTime = chip.Converter.ReadyAt(newest + 1) - end >= DecodeClocks * chip.ClockPeriod;
        chip.Require(!isRead || (endsInTime && !overtaken), DatasheetRule.FinishBeforeNextFrame);
        if (newest > 0 && (newest != _streamedFrame || _outputEnd == 0))
        {
            _streamedFrame = newest;
            LoadFrame(start);
        }
    }

    private void LoadFrame(long now)
    {
        chip.LoadFrame(now, _output.AsSpan(0, chip.FrameBytes));
        (_outputStart, _outputEnd) = (0, chip.FrameBytes);
    }

    private void Decode(byte value, long byteStart, long byteEnd)
    {
        if (_registerCommand is null && value == 0)
        {
            return;
        }

        chip.Require(byteEnd - _lastByteEnd >= DecodeClocks * chip.ClockPeriod, DatasheetRule.DecodeTime);
        if (_registersToWrite > 0)
        {
            chip.WriteRegister(byteEnd, _address++, value);
            _registerCommand = --_registersToWrite > 0 ? _registerCommand : null;
        }
        else if (_registerCommand is not null)
        {
            BeginRegisterAccess(value + 1);
        }
        else
        {
            BeginCommand(value, byteStart, byteEnd);
        }
    }

    private void BeginCommand(byte value, long byteStart, long byteEnd)
    {
        var command = (ChipCommand)(value < (byte)ChipCommand.ReadRegisters ? value : value & 0xE0);
        if (!chip.Require(Enum.IsDefined(command), DatasheetRule.KnownOpcode) || !chip.Accepts(byteStart, command))
        {
            return;
        }

        _outputEnd = 0;
        if (command == ChipCommand.ReadData)
        {
            LoadFrame(byteStart);
        }
        else if (command is ChipCommand.ReadRegisters or ChipCommand.WriteRegisters)
        {
            (_registerCommand, _address) = (command, value & 0x1F);
        }
        else
        {
            chip.Execute(byteEnd, command);
        }
    }

    private void BeginRegisterAccess(int count)
    {
        if (!chip.Require(_address + count <= RegisterFile.Count, DatasheetRule.RegisterAddress))
        {
            _registerCommand = null;
        }
        else if (_registerCommand == ChipCommand.WriteRegisters)
        {
            _registersToWrite = count;
        }
        else
        {
            for (int i = 0; i < count; i++)
            {
                _output[i] = chip.ReadRegister(_address + i);
            }

            (_outputStart, _outputEnd, _registerCommand) = (0, count, null);
        }
    }
}
