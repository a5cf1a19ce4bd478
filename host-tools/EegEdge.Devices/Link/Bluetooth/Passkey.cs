using System.Globalization;

namespace EegEdge.Devices.Link.Bluetooth;

/// <summary>The six digits that pairing needs. They are kept in memory alone, since a device that reboots must be paired again.</summary>
/// <param name="given">What the user gave beforehand, if anything.</param>
/// <param name="ask">Asks a person for the digits; null if nobody is there to ask.</param>
public sealed class Passkey(string? given = null, Func<string>? ask = null)
{
    public const string Variable = "EEGEDGE_PASSKEY";

    private const int Length = 6;

    private string? _digits = string.IsNullOrWhiteSpace(given) ? null : given;
    private Func<string>? _ask = ask;

    /// <summary>Null if none was given and nobody can be asked.</summary>
    public int? Obtain()
    {
        if ((_digits ??= _ask?.Invoke())?.Trim() is not { } digits)
        {
            return null;
        }

        if (digits.Length != Length || !digits.All(char.IsAsciiDigit))
        {
            Refused();
            throw new IOException($"A passkey has six digits; give the one that flashing printed, in {Variable} or when asked.");
        }

        return int.Parse(digits, CultureInfo.InvariantCulture);
    }

    /// <summary>Has a person asked again next time, if there is one.</summary>
    public void Refused() => _digits = _ask is null ? _digits : null;

    /// <summary>From now on the keyboard belongs to the watch, and the person may be asleep.</summary>
    public void StopAsking() => _ask = null;
}
