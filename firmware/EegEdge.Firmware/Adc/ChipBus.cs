using EegEdge.Firmware.Hardware;

namespace EegEdge.Firmware.Adc;

/// <summary>Commands and register access for chip 0 or 1. Each starts on a fresh CS, which resets the chip's serial logic.</summary>
internal sealed class ChipBus(IAdcPort port)
{
    private readonly byte[] _command = new byte[1];
    private readonly byte[] _commandEcho = new byte[1];
    private readonly byte[] _access = new byte[3];
    private readonly byte[] _answer = new byte[3];

    public void Send(int chip, Opcode opcode)
    {
        _command[0] = (byte)opcode;
        Exchange(chip, _command, _commandEcho);
    }

    public int Read(int chip, Register register) => Access(chip, Opcode.ReadRegister, register, 0);

    public void Write(int chip, Register register, int value) => Access(chip, Opcode.WriteRegister, register, value);

    private int Access(int chip, Opcode opcode, Register register, int value)
    {
        _access[0] = (byte)((int)opcode | (int)register);
        _access[2] = (byte)value;
        Exchange(chip, _access, _answer);
        return _answer[2];
    }

    private void Exchange(int chip, byte[] send, byte[] receive)
    {
        port.SelectChips(0);
        port.SelectChips(1 << chip);
        port.Transfer(send, receive);
        port.SelectChips(0);
    }
}
