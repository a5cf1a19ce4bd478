using System.Buffers.Binary;
using EegEdge.Core;
using EegEdge.Devices.Boards;
using EegEdge.Devices.Link;
using EegEdge.Devices.Messages;
using EegEdge.Protocol;

namespace EegEdge.Devices;

/// <summary>Puts a model on a running device. Until the last step succeeds, the device keeps the model that it had.</summary>
public static class ModelUpload
{
    /// <summary>The bytes to store, once the model is known to suit a device that is wired so.</summary>
    public static byte[] Check(Model model, IReadOnlyList<string> electrodes, string reference)
    {
        try
        {
            Wiring.Resolve(model.Derivations, electrodes, reference);
        }
        catch (MontageException missing)
        {
            string wired = Wiring.Describe(electrodes, reference);
            throw new InvalidDataException(
                $"{missing.Message.TrimEnd('.')} (it has {wired}); train for another montage, or rewire.");
        }

        byte[] bytes = model.ToBytes();
        return bytes.Length <= LinkProtocol.LargestModel
            ? bytes
            : throw new InvalidDataException(
                $"The model has {bytes.Length} bytes and a device takes {LinkProtocol.LargestModel}; train one with fewer channels.");
    }

    /// <returns>The device's own account of the model that it now runs.</returns>
    public static ModelMessage Send(DeviceClient device, Model model)
    {
        var inputs = DeviceStatus.Ask(device).Inputs;
        byte[] bytes = Check(model, inputs.Electrodes, inputs.Reference);

        device.Ask(CommandName.Upload, bytes.Length);
        for (int offset = 0; offset < bytes.Length; offset += LinkProtocol.LongestChunk)
        {
            device.Ask(
                CommandName.Chunk, offset, Convert.ToHexString(bytes, offset, Math.Min(LinkProtocol.LongestChunk, bytes.Length - offset)));
        }

        try
        {
            device.Ask(CommandName.Commit);
        }
        catch (CommandRefusedException refusal) when (refusal.Reason == Refusal.NoUpload)
        {
            // A commit that is repeated because its answer was lost finds nothing left to do. The checksum below tells.
        }

        string checksum = $"{BinaryPrimitives.ReadUInt32LittleEndian(bytes.AsSpan(^sizeof(uint))):X8}";
        var active = DeviceStatus.Ask(device).Model;
        return active.Source == ModelSource.Stored && active.Crc == checksum
            ? active
            : throw new IOException($"The device on {device.Name} took the upload but does not run that model; upload it again.");
    }
}
