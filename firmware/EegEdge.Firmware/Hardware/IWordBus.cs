namespace EegEdge.Firmware.Hardware;

/// <summary>The SPI transfer that allocates nothing. An <see cref="IAdcPort"/> without it is read in bytes, which is slower.</summary>
internal interface IWordBus
{
    /// <summary>Like <see cref="IAdcPort.Transfer"/>. Each word's low byte travels first.</summary>
    void Transfer(ushort[] send, ushort[] receive);
}
