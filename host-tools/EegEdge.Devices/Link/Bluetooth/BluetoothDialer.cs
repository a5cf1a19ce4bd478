using Tmds.DBus;

namespace EegEdge.Devices.Link.Bluetooth;

/// <summary>Takes one device from its name to an open link: scans, pairs if need be, connects, and tries again when a step fails.</summary>
internal sealed class BluetoothDialer
{
    private const int Attempts = 5;

    /// <summary>
    /// Most boards forget their pairings when they reboot, and BlueZ reports that like any failed connection. So a pairing
    /// counts as stale once it has failed this often with a device that can be heard.
    /// </summary>
    private const int AttemptsWithOldPairing = 2;

    private readonly BlueZBus _bus;
    private readonly BluetoothScanner _scanner;
    private readonly LinkTarget _target;
    private bool _hasPaired;

    private BluetoothDialer(BlueZBus bus, BluetoothScanner scanner, LinkTarget target) =>
        (_bus, _scanner, _target) = (bus, scanner, target);

    /// <summary>Throws <see cref="IOException"/>, with the cause and the way out, if the link cannot be opened.</summary>
    public static async Task<ITransport> OpenAsync(LinkTarget target, BluetoothOptions options, CancellationToken cancellation)
    {
        var bus = new BlueZBus(options);
        try
        {
            await bus.Await(bus.Connection.ConnectAsync(), cancellation);
            var scanner = await BluetoothScanner.CreateAsync(bus, cancellation);
            return await new BluetoothDialer(bus, scanner, target).DialAsync(cancellation);
        }
        catch (Exception failure)
        {
            bus.Dispose();
            if (BlueZError.IsFailedCall(failure))
            {
                throw BlueZError.Explain(failure, target.Port);
            }

            throw;
        }
    }

    private async Task<ITransport> DialAsync(CancellationToken cancellation)
    {
        var device = await _scanner.FindAsync(_target.BluetoothName!, cancellation);
        for (int attempt = 1; ; attempt++)
        {
            try
            {
                if (device.IsPaired && !_hasPaired && attempt > AttemptsWithOldPairing)
                {
                    device = await ForgetPairingAsync(device, cancellation);
                }

                if (!device.IsPaired)
                {
                    await PairAsync(device, cancellation);
                }

                return await BluetoothTransport.OpenAsync(_bus, device, _target.Port, cancellation);
            }
            catch (Exception failure)
            {
                // The device takes one connection, so a half-open one would keep everyone out.
                await DisconnectAsync(device);
                if (!BlueZError.IsFailedCall(failure) || attempt == Attempts)
                {
                    throw;
                }
            }

            device = await _scanner.FindAsync(device.Address, cancellation);
        }
    }

    private async Task<BlueZObject> ForgetPairingAsync(BlueZObject device, CancellationToken cancellation)
    {
        // Without the passkey the old pairing is the only way in, and it may yet work.
        RequirePasskey("seems to have forgotten its pairing, as it does when it restarts");
        await _scanner.ForgetAsync(device, cancellation);
        return await _scanner.FindAsync(device.Address, cancellation);
    }

    private async Task PairAsync(BlueZObject device, CancellationToken cancellation)
    {
        var agent = new PasskeyAgent(device.Path, RequirePasskey("is not paired with this computer"));
        if (device.IsConnected)
        {
            await DisconnectAsync(device);
        }

        try
        {
            await agent.PairAsync(_bus, cancellation);
        }
        catch (DBusException failure) when (failure.ErrorName == BlueZError.AuthenticationFailed && agent.WasAsked)
        {
            _target.Passkey.Refused();
            throw new IOException($"{_target.Port} refused the passkey; give the one that flashing printed for it.", failure);
        }

        if (!agent.WasAsked)
        {
            await _scanner.ForgetAsync(device, cancellation);
            throw new IOException($"{_target.Port} paired without asking for a passkey, so it is not your device; check the name.");
        }

        _hasPaired = true;
        _target.Progress($"Paired with {_target.Port}.");
    }

    private int RequirePasskey(string because) =>
        _target.Passkey.Obtain() ?? throw new IOException($"{_target.Port} {because}; put its six-digit passkey in {Passkey.Variable}.");

    private Task DisconnectAsync(BlueZObject device) => _bus.TryAwait(_bus.Proxy<IRemoteDevice>(device.Path).DisconnectAsync());
}
