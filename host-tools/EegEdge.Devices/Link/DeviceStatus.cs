using EegEdge.Devices.Messages;
using EegEdge.Firmware.Link;

namespace EegEdge.Devices.Link;

/// <summary>A device's whole answer to <c>status</c>.</summary>
internal sealed record DeviceStatus(IdentityMessage Identity, InputsMessage Inputs, ModelMessage Model, CountsMessage Counts, StateMessage State)
{
    public static DeviceStatus Ask(DeviceClient device)
    {
        var heard = new List<DeviceMessage>();
        for (int attempt = 0; attempt < DeviceClient.Attempts; attempt++)
        {
            heard.AddRange(device.Ask("status"));
            if (Last<IdentityMessage>() is not { } identity)
            {
                continue;
            }

            if (identity.Protocol != Protocol.Version)
            {
                throw new InvalidDataException(
                    $"The device on {device.Name} speaks protocol {identity.Protocol} and this eegedge speaks {Protocol.Version}; "
                    + "update the older of the two.");
            }

            if ((Last<InputsMessage>(), Last<ModelMessage>(), Last<CountsMessage>(), Last<StateMessage>()) is ({ } inputs, { } model, { } counts, { } state))
            {
                return new DeviceStatus(identity, inputs, model, counts, state);
            }
        }

        throw new IOException($"The status of the device on {device.Name} keeps arriving incomplete; check the cable and --baud.");

        T? Last<T>() => heard.OfType<T>().LastOrDefault();
    }
}
