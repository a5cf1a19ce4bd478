namespace EegEdge.Firmware.Adc;

/// <summary>What the channels measure: the MUX field of CHnSET (datasheet 9.6.1.6).</summary>
internal enum InputSource
{
    Electrodes = 0,
    Shorted = 1,
    TestSignal = 5,
}
