using Tmds.DBus;

namespace EegEdge.Devices.Link.Bluetooth;

/// <summary>Gives BlueZ the passkey, for one pairing with one device.</summary>
internal sealed class PasskeyAgent(ObjectPath wanted, int passkey) : IAgent
{
    public ObjectPath ObjectPath { get; } = new("/org/eegedge/agent");

    /// <summary>If not, a pairing that succeeded proves nothing about who is at the other end.</summary>
    public bool WasAsked { get; private set; }

    /// <summary>Pairs with a device that is not connected: on an open connection, BlueZ may not use this agent's keyboard.</summary>
    public async Task PairAsync(BlueZBus bus, CancellationToken cancellation)
    {
        var agents = bus.Proxy<IAgentManager>(new ObjectPath("/org/bluez"));
        await bus.Connection.RegisterObjectAsync(this);
        try
        {
            await bus.Await(agents.RegisterAgentAsync(ObjectPath, "KeyboardOnly"), cancellation);
            await bus.Await(bus.Proxy<IRemoteDevice>(wanted).PairAsync(), cancellation);
        }
        finally
        {
            await bus.TryAwait(agents.UnregisterAgentAsync(ObjectPath));
            bus.Connection.UnregisterObject(this);
        }
    }

    public Task<uint> RequestPasskeyAsync(ObjectPath device)
    {
        if (device != wanted)
        {
            throw new DBusException("org.bluez.Error.Rejected", "The passkey is for another device.");
        }

        WasAsked = true;
        return Task.FromResult((uint)passkey);
    }

    public Task CancelAsync() => Task.CompletedTask;

    public Task ReleaseAsync() => Task.CompletedTask;
}
