using EegEdge.Devices.Messages;
using EegEdge.Protocol;

namespace EegEdge.Devices.Link;

/// <summary>A device's whole answer to <c>status</c>.</summary>
public sealed record DeviceStatus(
    IdentityMessage Identity, InputsMessage Inputs, ModelMessage Model, CountsMessage Counts, StateMessage State)
{
    public static DeviceStatus Ask(DeviceClient device)
    {
        var heard = new List<DeviceMessage>();
        for (int attempt = 0; attempt < DeviceClient.Attempts; attempt++)
        {
            heard.AddRange(device.Ask(CommandName.Status));
            Last<IdentityMessage>()?.RequireOurProtocol(device.Name);
            if (Last<IdentityMessage>() is { } identity
                && Last<InputsMessage>() is { } inputs
                && Last<ModelMessage>() is { } model
                && Last<CountsMessage>() is { } counts
                && Last<StateMessage>() is { } state)
            {
                return new DeviceStatus(identity, inputs, model, counts, state);
            }
        }

        throw new IOException(
            $"The status of the device on {device.Name} keeps arriving incomplete; check the cable and the baud rate.");

        T? Last<T>() => heard.OfType<T>().LastOrDefault();
    }
}
