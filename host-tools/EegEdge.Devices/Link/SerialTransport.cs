using System.IO.Ports;

namespace EegEdge.Devices.Link;

/// <summary>A serial port, 8N1 with no flow control.</summary>
public sealed class SerialTransport : ITransport
{
    private const int WriteTimeoutMilliseconds = 1000;
    private const int ReadBufferBytes = 1 << 16;

    private readonly SerialPort _port;

    private SerialTransport(SerialPort port) => _port = port;

    public string Name => _port.PortName;

    /// <summary>This computer's ports, as a clause for a message.</summary>
    public static string DescribePorts() =>
        SerialPort.GetPortNames() is { Length: > 0 } ports
            ? $"this computer has {string.Join(", ", ports.Order(StringComparer.Ordinal))}"
            : "this computer shows no serial port";

    public static SerialTransport Open(string portName, int baud)
    {
        try
        {
            return new SerialTransport(OpenWithoutReset(portName, baud));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            bool exists = File.Exists(portName) || SerialPort.GetPortNames().Contains(portName, StringComparer.OrdinalIgnoreCase);
            string cause = exists
                ? "it is in use, is no serial port, or is not yours to open; close other programs, or join the dialout group"
                : $"there is no such port ({DescribePorts()}); check the cable and the port's name";
            throw new IOException($"Cannot open {portName}: {cause}.", failure);
        }
    }

    public int Read(byte[] buffer, TimeSpan wait)
    {
        try
        {
            _port.ReadTimeout = Math.Max(1, (int)wait.TotalMilliseconds);
            return _port.Read(buffer, 0, buffer.Length) is > 0 and int count ? count : throw new EndOfStreamException();
        }
        catch (TimeoutException)
        {
            return 0;
        }
        catch (Exception failure) when (IsUnplugged(failure))
        {
            throw Lost(failure);
        }
    }

    public void Write(byte[] bytes)
    {
        try
        {
            _port.Write(bytes, 0, bytes.Length);
        }
        catch (TimeoutException)
        {
            // A line that did not get out is a lost line like any other: no reply comes, and it is sent again.
        }
        catch (Exception failure) when (IsUnplugged(failure))
        {
            throw Lost(failure);
        }
    }

    public void Dispose()
    {
        try
        {
            // Closing waits for unsent bytes, which a port with nobody behind it never takes.
            _port.DiscardOutBuffer();
        }
        catch (Exception failure) when (IsUnplugged(failure))
        {
            // The port has gone, and its buffers with it.
        }

        _port.Dispose();
    }

    /// <summary>
    /// An ESP32 board resets while RTS is asserted without DTR, as happens if the two are released in turn. So both stay
    /// asserted, unless the port has no such lines, as a pseudo-terminal has not.
    /// </summary>
    private static SerialPort OpenWithoutReset(string portName, int baud)
    {
        try
        {
            return OpenPort(portName, baud, assertLines: true);
        }
        catch (IOException)
        {
            return OpenPort(portName, baud, assertLines: false);
        }
    }

    private static SerialPort OpenPort(string portName, int baud, bool assertLines)
    {
        var port = new SerialPort(portName, baud)
        {
            DtrEnable = assertLines,
            RtsEnable = assertLines,
            ReadBufferSize = ReadBufferBytes,
            WriteTimeout = WriteTimeoutMilliseconds,
        };
        try
        {
            port.Open();

            // What waited in the buffer is of any age, and must not pass for the present.
            port.DiscardInBuffer();
            return port;
        }
        catch
        {
            port.Dispose();
            throw;
        }
    }

    /// <summary>Which of these an unplugged adapter throws depends on the system and the driver.</summary>
    private static bool IsUnplugged(Exception failure) =>
        failure is IOException or InvalidOperationException or UnauthorizedAccessException or OperationCanceledException;

    private IOException Lost(Exception failure) =>
        new($"The link on {Name} broke; check the cable and the device's battery.", failure);
}
