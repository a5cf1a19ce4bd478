using System.IO.Ports;
using EegEdge.Esp32.Flow;
using EegEdge.Firmware.Configuration;
using EegEdge.Firmware.Hardware;
using nanoFramework.Hardware.Esp32;

namespace EegEdge.Esp32.Adapters;

/// <summary>The two-way serial link, on COM2 because the runtime's debugger holds COM1.</summary>
internal sealed class UartLink : ILink
{
    private const int FifoBytes = 128;
    private const int ReceiveBufferBytes = 1024;

    private readonly IClock _clock;
    private readonly FifoPacer _pacer;
    private readonly SerialPort _port;

    private UartLink(IClock clock, DeviceSettings settings)
    {
        _clock = clock;
        _pacer = new FifoPacer(FifoBytes, settings.UartBaud);
        Configuration.SetPinFunction(settings.UartTxPin, DeviceFunction.COM2_TX);
        Configuration.SetPinFunction(settings.UartRxPin, DeviceFunction.COM2_RX);
        _port = new SerialPort("COM2", settings.UartBaud) { ReadBufferSize = ReceiveBufferBytes };
        _port.Open();
    }

    /// <summary>The image for boards with no UART omits this, and so the whole serial library.</summary>
    public static ILink? OpenSecondPort(IClock clock, DeviceSettings settings) => new UartLink(clock, settings);

    public int Read(byte[] buffer)
    {
        // The library waits until it has as many bytes as were asked for.
        int waiting = _port.BytesToRead;
        return waiting == 0 ? 0 : _port.Read(buffer, 0, waiting < buffer.Length ? waiting : buffer.Length);
    }

    public int Write(byte[] data, int offset, int count)
    {
        count = _pacer.Room(_clock.Microseconds(), count);
        if (count > 0)
        {
            _port.Write(data, offset, count);
            _pacer.Sent(_clock.Microseconds(), count);
        }

        return count;
    }
}
