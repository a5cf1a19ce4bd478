namespace EegEdge.Firmware.Hardware;

/// <summary>The board's one lithium cell.</summary>
internal interface IBattery
{
    int Millivolts();
}
