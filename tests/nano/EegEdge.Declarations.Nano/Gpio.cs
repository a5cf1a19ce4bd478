namespace System.Device.Gpio;

public enum PinMode { InputPullUp = 2, Output = 3 }

public readonly struct PinValue
{
    public static extern explicit operator int(PinValue value);
}

public sealed class GpioController
{
    public extern GpioPin OpenPin(int pinNumber, PinMode mode);

    public extern PinValue Read(int pinNumber);
}

public sealed class GpioPin
{
    public extern void Toggle();
}
