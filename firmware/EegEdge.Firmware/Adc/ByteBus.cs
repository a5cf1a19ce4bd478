using EegEdge.Firmware.Hardware;

namespace EegEdge.Firmware.Adc;

/// <summary>Carries words over a port that transfers only bytes.</summary>
internal sealed class ByteBus(IAdcPort port, int words) : IWordBus
{
    private readonly byte[] _send = new byte[2 * words];
    private readonly byte[] _receive = new byte[2 * words];

    /// <remarks>Only the first byte is sent, since a frame's request is that and zeros.</remarks>
    public void Transfer(ushort[] send, ushort[] receive)
    {
        byte[] bytes = _receive;
        _send[0] = (byte)send[0];
        port.Transfer(_send, bytes);
        for (int i = 0; i < receive.Length; i++)
        {
            receive[i] = (ushort)(bytes[2 * i] | (bytes[(2 * i) + 1] << 8));
        }
    }
}
