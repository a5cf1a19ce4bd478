using EegEdge.Firmware.Bookkeeping;
using EegEdge.Firmware.Hardware;

namespace EegEdge.Firmware.Link;

/// <summary>Bluetooth as a byte stream that carries nothing, in either direction, before authenticated pairing.</summary>
internal sealed class BleLink(IBleRadio radio, DeviceCounters counters) : ILink
{
    /// <summary>With a backlog, a longer notification can block the whole runtime for 2 s.</summary>
    public const int LongestNotification = 180;

    private const int SmallestMtu = 23;
    private const int AttHeaderLength = 3;

    // A refused notification still makes garbage, so this many chances to send are skipped after one.
    private const int OffersToSkip = 2;

    // Long enough to type the passkey. There is one connection, so a client that never pairs would keep the carer out.
    private const long PairingMicroseconds = 45 * Timekeeper.Second;

    // A failed connection ends advertising, and the runtime does not say so.
    private const long AdvertisingMicroseconds = 60 * Timekeeper.Second;

    private Client _client;
    private long _restartAt;
    private int _offersToSkip;
    private bool _isDiscarding;

    private enum Client
    {
        NotYetKnown,
        None,
        Unpaired,
        Paired,
    }

    /// <remarks>What an unpaired client writes is read and thrown away, so it cannot wait for a later pairing.</remarks>
    public int Read(byte[] buffer)
    {
        bool isTrusted = radio.IsAuthenticated;
        int count = radio.Read(buffer);
        _isDiscarding = count > 0 && (_isDiscarding || !isTrusted);
        return _isDiscarding ? 0 : count;
    }

    /// <remarks>Without a paired client the bytes count as sent, so the next client does not get stale lines.</remarks>
    public int Write(byte[] data, int offset, int count)
    {
        if (!radio.IsAuthenticated)
        {
            return count;
        }

        if (_offersToSkip > 0)
        {
            _offersToSkip--;
            return 0;
        }

        int length = Least(count, Least(LongestNotification, (radio.Mtu < SmallestMtu ? SmallestMtu : radio.Mtu) - AttHeaderLength));
        if (radio.Notify(data, offset, length))
        {
            return length;
        }

        _offersToSkip = OffersToSkip;
        return 0;
    }

    /// <summary>Restarts the stack when no paired client has come for too long. Call it once a tick.</summary>
    /// <param name="isRecordingByWire">Spares such a recording a gap every minute, unless a stranger holds the connection.</param>
    public void KeepReachable(long now, bool isRecordingByWire)
    {
        if (radio is not IBleStack stack)
        {
            return;
        }

        Client client = radio.IsAuthenticated ? Client.Paired : stack.IsConnected ? Client.Unpaired : Client.None;
        if (client != _client)
        {
            _client = client;
            _restartAt = now + (client == Client.Unpaired ? PairingMicroseconds : AdvertisingMicroseconds);
        }

        bool wantsRestart = client == Client.Unpaired || (client == Client.None && !isRecordingByWire);
        if (wantsRestart && now >= _restartAt)
        {
            _client = Client.NotYetKnown;
            counters.ExpectGap();
            stack.Restart();
        }
    }

    private static int Least(int a, int b) => a < b ? a : b;
}
