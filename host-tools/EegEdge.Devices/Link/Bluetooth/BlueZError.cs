using Tmds.DBus;

namespace EegEdge.Devices.Link.Bluetooth;

/// <summary>The errors of BlueZ and D-Bus that call for something other than trying again.</summary>
internal static class BlueZError
{
    public const string InProgress = "org.bluez.Error.InProgress";
    public const string NotPermitted = "org.bluez.Error.NotPermitted";
    public const string AuthenticationFailed = "org.bluez.Error.AuthenticationFailed";

    private const string AccessDenied = "org.freedesktop.DBus.Error.AccessDenied";
    private const string ServiceUnknown = "org.freedesktop.DBus.Error.ServiceUnknown";

    /// <summary>Whether an exception is a call to BlueZ that failed, and no bug.</summary>
    public static bool IsFailedCall(Exception failure) =>
        failure is DBusException or ConnectException or DisconnectedException or TimeoutException or ObjectDisposedException;

    public static IOException Explain(Exception failure, string device) => new(
        $"Cannot reach {device}: " + failure switch
        {
            ConnectException or DBusException { ErrorName: ServiceUnknown } =>
                "BlueZ is not running; install bluez and start its bluetooth service.",
            DBusException { ErrorName: AccessDenied } => "this user may not use Bluetooth; join the bluetooth group.",
            DBusException error => $"BlueZ says '{error.ErrorMessage}'; move the device closer, or switch it off and on.",
            _ => "the connection keeps failing; move the device closer, or switch it off and on.",
        },
        failure);
}
