namespace System.Device.Gpio;

public enum PinMode { InputPullUp = 2, Output = 3 }

public enum GpioPulsePolarity { Falling = 1 }

public readonly struct PinValue
{
    public static extern explicit operator int(PinValue value);
}

public sealed class GpioController
{
    public extern GpioPin OpenPin(int pinNumber, PinMode mode);
}

public sealed class GpioPin
{
    public extern PinValue Read();

    public extern void Toggle();
}

public struct GpioPulseCount
{
    public long Count;
}

public sealed class GpioPulseCounter
{
    public extern GpioPulseCounter(int pinNumberA, int pinNumberB = -1);

    public extern GpioPulsePolarity Polarity { get; set; }

    public extern ushort FilterPulses { get; set; }

    public extern void Start();

    public extern GpioPulseCount Read();
}
