using EegEdge.Core;
using EegEdge.Devices.Boards;
using EegEdge.Devices.Link;

namespace EegEdge.Devices.Capture;

/// <summary>Which of a device's inputs to record, and what to call them in the file.</summary>
/// <param name="Mask">Bit 0 is the first input.</param>
public sealed record InputChoice(int Mask, IReadOnlyList<string> Labels)
{
    /// <param name="wanted">Inputs or derivations by name, or "all"; none for those that the device's model reads.</param>
    public static InputChoice Of(DeviceStatus status, IReadOnlyList<string> wanted)
    {
        var (reference, electrodes) = status.Inputs;
        var names = wanted.Count > 0 ? wanted : status.Model.Channels;
        bool takesAll = names.Count == 0 || names.Contains("all", StringComparer.OrdinalIgnoreCase);
        int mask = 0;
        foreach (string name in takesAll ? electrodes.Where(electrode => electrode.Length > 0) : names)
        {
            try
            {
                mask |= Wiring.Resolve([name], electrodes, reference).InputMask(0);
            }
            catch (MontageException)
            {
                string wired = Wiring.Describe(electrodes, reference);
                throw new InvalidDataException($"No input of the device gives '{name}'; choose from {wired}.");
            }
        }

        if (mask == 0)
        {
            throw new InvalidDataException($"{names[0]} is the reference against itself; choose inputs that carry a signal.");
        }

        string[] labels =
        [
            .. electrodes
                .Where((_, input) => (mask & (1 << input)) != 0)
                .Select(electrode => electrode.Contains('-') || reference.Length == 0 ? electrode : $"{electrode}-{reference}"),
        ];
        return new InputChoice(mask, labels);
    }
}
