using System;
using EegEdge.Firmware.Hardware;

namespace EegEdge.SelfTest.Bench;

/// <summary>
/// The least of an ADS1299-8 that lets the driver run on the interpreter; a second chip repeats the first's frames.
/// The desktop's simulator is the one that enforces the datasheet. Here every byte on the bus goes into the checksum.
/// </summary>
internal sealed class BenchChip(IClock clock, int rate, BenchWearer wearer, Checksum checksum) : IAdcPort
{
    private const int Id = 0x3E;
    private const int FirstChannelRegister = 5;
    private const int BytesPerChip = 27;
    private const int TestSignalCodes = 83_886;

    private readonly byte[][] _registers = { new byte[24], new byte[24] };
    private readonly int _period = 1_000_000 / rate;
    private int _chip;
    private bool _converting;
    private long _startedAt;
    private int _lastRead;

    public bool IsConnected { get; set; } = true;

    /// <summary>The inputs whose lead-off comparator is tripped, one bit each.</summary>
    public int LooseInputs { get; set; }

    private int Newest => (int)((clock.Microseconds() - _startedAt) / _period);

    public static void WriteCode(int code, byte[] frame, int offset)
    {
        frame[offset] = (byte)(code >> 16);
        frame[offset + 1] = (byte)(code >> 8);
        frame[offset + 2] = (byte)code;
    }

    public void Reset()
    {
        Array.Clear(_registers[_chip], 0, _registers[_chip].Length);
        _registers[_chip][0] = Id;
    }

    public bool IsDataReady() => _converting && Newest > _lastRead;

    public void SelectChips(int chips)
    {
        checksum.Add(chips);
        _chip = chips == 2 ? 1 : 0;
    }

    public void Drive(AdcPin pin, bool high)
    {
        checksum.Add((2 * (int)pin) + (high ? 1 : 0));
        if (pin == AdcPin.Start)
        {
            _converting = high;
            _startedAt = clock.Microseconds();
            _lastRead = 0;
        }
    }

    public void Transfer(byte[] send, byte[] receive)
    {
        // The opcodes of datasheet 9.5.3: RESET, RDATA, RREG and WREG.
        int opcode = send[0];
        checksum.Add(send, 0, opcode == 0x12 ? 1 : send.Length);
        switch (opcode)
        {
            case 0x06:
                Reset();
                break;
            case 0x12:
                ReadFrame(receive);
                break;
            case >= 0x20 and < 0x40:
                receive[2] = IsConnected ? _registers[_chip][opcode - 0x20] : (byte)0;
                break;
            case >= 0x40:
                _registers[_chip][opcode - 0x40] = send[2];
                break;
        }
    }

    private void ReadFrame(byte[] receive)
    {
        int frame = _lastRead = Newest;
        WriteCode(0xC00000 | (LooseInputs << 12), receive, 1);
        for (int input = 0; input < 8; input++)
        {
            WriteCode(Code(frame, input), receive, 4 + (3 * input));
        }

        Array.Copy(receive, 1, receive, receive.Length > 1 + BytesPerChip ? 1 + BytesPerChip : 1, BytesPerChip);
    }

    // By the channel's power-down bit and input multiplexer (datasheet 9.6.1.6).
    private int Code(int frame, int input) => (_registers[0][FirstChannelRegister + input] & 0x87) switch
    {
        0 => wearer.Code(frame, input),
        1 => frame * 13 % 41,
        5 => (frame & 64) == 0 ? TestSignalCodes : -TestSignalCodes,
        _ => 0,
    };
}
