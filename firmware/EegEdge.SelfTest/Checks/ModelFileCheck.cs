using EegEdge.Core;
using EegEdge.SelfTest.Bench;

namespace EegEdge.SelfTest.Checks;

/// <summary>The built-in model read and written back, and the reasons for refusing damaged copies.</summary>
internal sealed class ModelFileCheck() : Check("model file")
{
    protected override void Run(Checksum checksum)
    {
        byte[] bytes = BuiltInModel.Bytes();
        checksum.Add(Model.Load(bytes).ToBytes());
        foreach (int position in new[] { 0, bytes.Length / 2, bytes.Length - 1 })
        {
            bytes[position] ^= 0x80;
            try
            {
                checksum.Add(Model.Load(bytes).ChannelCount);
            }
            catch (ModelFormatException refusal)
            {
                checksum.Add(refusal.Message);
            }

            bytes[position] ^= 0x80;
        }
    }
}
