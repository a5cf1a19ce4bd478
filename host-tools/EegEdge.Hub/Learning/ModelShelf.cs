using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using EegEdge.Core;

namespace EegEdge.Hub.Learning;

/// <summary>The models that the hub has seen, by the checksums that a device names them with.</summary>
internal sealed class ModelShelf(HubFolder folder, IReadOnlyList<Model> known)
{
    private string PreviousPath => Path.Combine(folder.Models, "previous");

    /// <summary>The model that the last upload replaced.</summary>
    public Model? Previous => File.Exists(PreviousPath) ? Find(File.ReadAllText(PreviousPath).Trim()) : null;

    public static string ChecksumOf(Model model) =>
        BinaryPrimitives.ReadUInt32LittleEndian(model.ToBytes().AsSpan(^sizeof(uint))).ToString("X8", CultureInfo.InvariantCulture);

    public Model? Find(string checksum)
    {
        if (known.FirstOrDefault(model => ChecksumOf(model) == checksum) is { } given)
        {
            return given;
        }

        try
        {
            // The checksum came from the device, and must not be able to name some other file.
            return checksum.All(char.IsAsciiHexDigit) && File.Exists(PathOf(checksum))
                ? Model.Load(File.ReadAllBytes(PathOf(checksum)))
                : null;
        }
        catch (ModelFormatException)
        {
            return null;
        }
    }

    public void Keep(Model model) => HubFolder.Write(PathOf(ChecksumOf(model)), model.ToBytes());

    public void KeepAsPrevious(Model model)
    {
        Keep(model);
        HubFolder.Write(PreviousPath, Encoding.ASCII.GetBytes(ChecksumOf(model)));
    }

    private string PathOf(string checksum) => Path.Combine(folder.Models, $"{checksum}.eegm");
}
