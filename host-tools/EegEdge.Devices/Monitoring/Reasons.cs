namespace EegEdge.Devices.Monitoring;

/// <summary>The device's one-word reasons, as sentences.</summary>
internal static class Reasons
{
    public static string Explain(string reason) => reason switch
    {
        "none" => "",
        "no-chip" => "The ADS1299 does not answer.",
        "registers" => "The ADS1299 does not keep its settings.",
        "no-data" => "The ADS1299 has stopped converting.",
        "bad-frames" => "The data from the ADS1299 is damaged.",
        "chip-reset" => "The ADS1299 was reset, and is being restarted.",
        "self-test" => "The self-test failed.",
        "no-model" => "The device has no usable model.",
        "signal" => "Too few channels have a usable signal. Check the electrodes.",
        "overload" => "The processor cannot keep up.",
        "risk" => "The risk is raised.",
        "channel" => "An electrode needs attention. Monitoring goes on with the others.",
        "frames-lost" => "Some samples were lost.",
        "model-damaged" => "The stored model is damaged. Upload it again.",
        "storage" => "The device cannot write its log.",
        "battery-low" => "The battery is low.",
        "battery-empty" => "The battery is nearly empty.",
        _ => $"The device says: {reason}.",
    };
}
