namespace EegEdge.Firmware.Hardware;

/// <summary>What an <see cref="IBleRadio"/> offers so that the firmware can keep the device reachable.</summary>
internal interface IBleStack
{
    /// <summary>True while a client is connected, paired or not.</summary>
    bool IsConnected { get; }

    /// <summary>Drops any client and advertises afresh. The runtime has no gentler way to do either, and this costs frames.</summary>
    void Restart();
}
