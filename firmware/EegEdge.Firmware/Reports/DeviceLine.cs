using EegEdge.Firmware.Adc;
using EegEdge.Firmware.Configuration;
using EegEdge.Firmware.Link;
using EegEdge.Firmware.Monitoring;
using EegEdge.Protocol;

namespace EegEdge.Firmware.Reports;

/// <summary>The <c>device</c> line. The passkey is never sent.</summary>
internal sealed class DeviceLine(Supervisor supervisor) : Message
{
    public const string FirmwareVersion = "0.1.0";

    public override string Type => LineType.Device;

    public override bool WritePart(LineWriter line, int part) => part switch
    {
        0 => line.Field(" protocol=", LinkProtocol.Version),
        1 => line.Field(" firmware=", FirmwareVersion),
        2 => line.LongText(" name=", supervisor.Settings.Name),
        3 => line.Field(" rate=", supervisor.Settings.SampleRate),
        4 => line.Field(" gain=", Ads1299.Gain),
        5 => line.Field(" buzzer=", supervisor.Settings.BuzzerEnabled),
        6 => line.Field(" leadoff=", supervisor.Settings.LeadOffEnabled),
        7 => line.Field(" prolonged=", supervisor.Settings.ProlongedSeconds),
        8 => line.Field(" latch=", supervisor.Settings.LatchEnabled),
        9 => line.Field(" sensitivity=", supervisor.Settings.Sensitivity),
        10 => line.Field(" hasBuzzer=", supervisor.Settings.BuzzerPin != DeviceSettings.NoPin),
        _ => false,
    };
}
