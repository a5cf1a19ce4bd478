using EegEdge.Firmware.Configuration;

namespace EegEdge.Firmware.Adc;

/// <summary>Which inputs are in use, and at which pin each worn electrode is sensed. Bit 0 of a mask is the first input.</summary>
/// <remarks>
/// Only the pins of the model's inputs get a lead-off current or feed the bias drive, because the others may be left open.
/// An electrode that feeds several of them gets one current only: a source and a sink on it would cancel, and it could fall off
/// unnoticed. The one sensor then speaks for every input that shares the electrode.
/// </remarks>
internal sealed class InputMap
{
    private readonly int _channelsPerChip;

    // The inputs spoilt when a sensor trips: the positive pins' sensors first, then the negative pins'.
    private readonly ushort[] _spoilt;

    /// <param name="worn">The inputs that the model reads.</param>
    public InputMap(DeviceSettings settings, int worn)
    {
        int inputs = settings.InputCount;
        _channelsPerChip = settings.ChannelsPerChip;
        _spoilt = new ushort[2 * inputs];
        for (int input = 0; input < inputs; input++)
        {
            Used |= settings.Electrodes[input].Length > 0 ? 1 << input : 0;
        }

        Worn = worn & Used;
        string[] electrodes = new string[2 * inputs];
        for (int pin = 0; pin < electrodes.Length; pin++)
        {
            int bit = 1 << (pin % inputs);
            electrodes[pin] = (Worn & bit) == 0 ? "" : ElectrodeAt(settings, pin % inputs, isPositive: pin < inputs);
            if (electrodes[pin].Length == 0)
            {
                continue;
            }

            int sensor = 0;
            while (electrodes[sensor] != electrodes[pin])
            {
                sensor++;
            }

            _spoilt[sensor] |= (ushort)bit;
            SensedPositive |= sensor == pin && pin < inputs ? bit : 0;
            SensedNegative |= sensor == pin && pin >= inputs ? bit : 0;
        }
    }

    public int Used { get; }

    public int Worn { get; }

    /// <summary>With <see cref="SensedNegative"/>, one pin for each worn electrode.</summary>
    public int SensedPositive { get; }

    public int SensedNegative { get; }

    /// <summary>The inputs that cannot be trusted, given each chip's comparators: eight positive above eight negative.</summary>
    public int SpoiltBy(int firstChip, int secondChip)
    {
        int channels = (1 << _channelsPerChip) - 1;
        int positive = ((firstChip >> 8) & channels) | (((secondChip >> 8) & channels) << _channelsPerChip);
        int negative = (firstChip & channels) | ((secondChip & channels) << _channelsPerChip);

        ushort[] spoilt = _spoilt;
        int inputs = spoilt.Length / 2;
        int mask = 0;
        for (int i = 0; (positive | negative) >> i != 0; i++)
        {
            mask |= (spoilt[i] * ((positive >> i) & 1)) | (spoilt[inputs + i] * ((negative >> i) & 1));
        }

        return mask;
    }

    private static string ElectrodeAt(DeviceSettings settings, int input, bool isPositive)
    {
        string name = settings.Electrodes[input];
        int hyphen = name.IndexOf('-');
        if (hyphen < 0)
        {
            return isPositive ? name : settings.Reference;
        }

        return isPositive ? name.Substring(0, hyphen) : name.Substring(hyphen + 1);
    }
}
