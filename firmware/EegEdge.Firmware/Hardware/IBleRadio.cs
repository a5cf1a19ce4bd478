namespace EegEdge.Firmware.Hardware;

/// <summary>The Nordic UART Service as the radio offers it. The firmware enforces pairing and cuts lines to the MTU.</summary>
public interface IBleRadio
{
    /// <summary>True while a client is connected and has paired with the passkey.</summary>
    bool IsAuthenticated { get; }

    /// <summary>The connection's ATT MTU, or 0 until the client has exchanged it.</summary>
    int Mtu { get; }

    /// <summary>Copies up to a buffer's worth of what the client wrote, and returns how much. Never waits.</summary>
    int Read(byte[] buffer);

    /// <summary>Sends one notification, or returns false if it cannot go now. Never waits.</summary>
    bool Notify(byte[] data, int offset, int count);
}
