using EegEdge.Devices.Messages;
using EegEdge.Protocol;

namespace EegEdge.Devices.Monitoring;

/// <summary>The device's one-word reasons, as sentences.</summary>
public static class ReasonText
{
    public static string Explain(Word<Reason> reason) => reason.Value switch
    {
        Reason.None => "",
        Reason.NoChip => "The ADS1299 does not answer.",
        Reason.Registers => "The ADS1299 does not keep its settings.",
        Reason.NoData => "The ADS1299 has stopped converting.",
        Reason.BadFrames => "The data from the ADS1299 is damaged.",
        Reason.ChipReset => "The ADS1299 was reset, and is being restarted.",
        Reason.SelfTest => "The self-test failed.",
        Reason.NoModel => "The device has no usable model.",
        Reason.Signal => "Too few channels have a usable signal. Check the electrodes.",
        Reason.Overload => "The processor cannot keep up.",
        Reason.Risk => "The risk is raised.",
        Reason.Channel => "An electrode needs attention. Monitoring goes on with the others.",
        Reason.FramesLost => "Some samples were lost.",
        Reason.ModelDamaged => "The stored model is damaged. Upload it again.",
        Reason.Storage => "The device cannot write its log.",
        Reason.BatteryLow => "The battery is low.",
        Reason.BatteryEmpty => "The battery is nearly empty.",
        _ => $"The device says: {reason}.",
    };
}
