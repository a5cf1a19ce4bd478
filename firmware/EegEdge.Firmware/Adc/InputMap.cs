using EegEdge.Firmware.Configuration;

namespace EegEdge.Firmware.Adc;

/// <summary>Which inputs are in use and where each electrode is sensed. Bit 0 of a mask is the first input.</summary>
/// <remarks>
/// An electrode that feeds several pins gets one lead-off current only: a source and a sink on it would cancel,
/// and it could fall off unnoticed. The one sensor then speaks for every input that shares the electrode.
/// </remarks>
internal sealed class InputMap
{
    // The inputs spoilt when a sensor trips: the positive pins' sensors first, then the negative pins'.
    private readonly int[] _spoilt;

    /// <param name="worn">The inputs that the model reads. The others may not be on the head at all.</param>
    public InputMap(DeviceSettings settings, int worn)
    {
        int inputs = settings.InputCount;
        _spoilt = new int[2 * inputs];
        string[] electrodes = new string[2 * inputs];
        for (int pin = 0; pin < electrodes.Length; pin++)
        {
            int input = pin % inputs;
            string name = settings.Electrodes[input];
            if (name.Length == 0)
            {
                // Comparing an element of a string array that was never assigned, not even null, crashes the interpreter.
                electrodes[pin] = null!;
                continue;
            }

            bool positive = pin < inputs;
            int hyphen = name.IndexOf('-');
            electrodes[pin] = hyphen < 0
                ? positive ? name : settings.Reference
                : positive ? name.Substring(0, hyphen) : name.Substring(hyphen + 1);

            int sensor = 0;
            while (electrodes[sensor] != electrodes[pin])
            {
                sensor++;
            }

            _spoilt[sensor] |= 1 << input;
            Used |= 1 << input;
            SensedPositive |= sensor == pin && positive ? 1 << input : 0;
            SensedNegative |= sensor == pin && !positive ? 1 << input : 0;
            int wornSensor = ((worn >> input) & 1) << (sensor % inputs);
            WornPositive |= sensor < inputs ? wornSensor : 0;
            WornNegative |= sensor < inputs ? 0 : wornSensor;
        }

        Worn = worn & Used;
    }

    public int Used { get; }

    public int Worn { get; }

    public int SensedPositive { get; }

    public int SensedNegative { get; }

    /// <summary>With <see cref="WornNegative"/>, one pin for each worn electrode: a floating one would upset the bias drive.</summary>
    public int WornPositive { get; }

    public int WornNegative { get; }

    /// <summary>The inputs that cannot be trusted when these comparators have tripped.</summary>
    public int SpoiltBy(int positive, int negative)
    {
        int[] spoilt = _spoilt;
        int inputs = spoilt.Length / 2;
        int mask = 0;
        for (int i = 0; (positive | negative) >> i != 0; i++)
        {
            mask |= (spoilt[i] * ((positive >> i) & 1)) | (spoilt[inputs + i] * ((negative >> i) & 1));
        }

        return mask;
    }
}
