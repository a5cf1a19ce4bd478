using EegEdge.Linker.Metadata;

namespace EegEdge.Linker.Trimming;

/// <summary>
/// Makes a new ArrayList start with no room, where the core library gives it room for four. The libraries keep some
/// twenty-five lists, most of them empty for ever, and the runtime grows a list from any size.
/// </summary>
internal static class EmptyLists
{
    private const byte LoadThis = 0x02;
    private const byte LoadZero = 0x16;
    private const byte LoadFour = 0x1A;
    private const byte NewArray = 0x8D;

    public static void Shrink(PeAssembly core)
    {
        // The name of ArrayList is built into the runtime, so its constructor is known by what it does.
        byte[] makesRoom = [LoadThis, LoadFour, NewArray];
        var constructors = core.Methods
            .Where(method => method.Is(MethodTraits.Constructor) && method.Owner.Methods.Exists(other => other.IsNative))
            .Where(method => method.Signature.Length == 1 && method.Code.AsSpan().IndexOf(makesRoom) >= 0)
            .ToList();
        if (constructors is [{ Code: { } code }])
        {
            code[code.AsSpan().IndexOf(makesRoom) + 1] = LoadZero;
        }
    }
}
