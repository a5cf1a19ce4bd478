using EegEdge.Devices.Messages;
using EegEdge.Simulator.Peripherals;

namespace EegEdge.Simulator.Runs;

/// <summary>Reads a simulated link with the parser that reads real devices.</summary>
internal static class LinkListener
{
    public static MessageDecoder Listen(this SimulatedLink link, Action<DeviceMessage> onMessage)
    {
        var decoder = new MessageDecoder();
        link.BytesHeard += bytes => decoder.Decode(bytes.ToArray(), bytes.Length).ForEach(onMessage);
        return decoder;
    }
}
