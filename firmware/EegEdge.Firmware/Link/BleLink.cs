using EegEdge.Firmware.Hardware;

namespace EegEdge.Firmware.Link;

/// <summary>Bluetooth as a byte stream that carries nothing, in either direction, before authenticated pairing.</summary>
internal sealed class BleLink(IBleRadio radio) : ILink
{
    private const int SmallestMtu = 23;
    private const int AttHeaderLength = 3;

    private bool _discarding;

    /// <remarks>What an unpaired client writes is read and thrown away, so it cannot wait for a later pairing.</remarks>
    public int Read(byte[] buffer)
    {
        bool trusted = radio.IsAuthenticated;
        int count = radio.Read(buffer);
        _discarding = count > 0 && (_discarding || !trusted);
        return _discarding ? 0 : count;
    }

    /// <remarks>Without a paired client the bytes count as sent, so the next client does not get stale lines.</remarks>
    public int Write(byte[] data, int offset, int count)
    {
        if (!radio.IsAuthenticated)
        {
            return count;
        }

        int mtu = radio.Mtu;
        int room = (mtu < SmallestMtu ? SmallestMtu : mtu) - AttHeaderLength;
        int length = count < room ? count : room;
        return radio.Notify(data, offset, length) ? length : 0;
    }
}
