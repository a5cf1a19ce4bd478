using EegEdge.Linker.Metadata;

namespace EegEdge.Linker.Trimming;

/// <summary>Empties the methods with which a library provides for something that the program never does.</summary>
internal static class Omissions
{
    private const byte LoadFalse = 0x16;
    private const byte Return = 0x2A;

    /// <param name="name">A type and a method, as in Radio.StartScanner. Neither may be one of the runtime's built-in names.</param>
    public static void Omit(IEnumerable<PeAssembly> assemblies, string name)
    {
        var named = assemblies.SelectMany(assembly => assembly.Methods).Where(method => $"{method.Owner.Name}.{method.Name}" == name);
        if (named.ToList() is not [{ Code: not null, Signature: [{ Element: ElementType.Void or ElementType.Boolean }, ..] } omitted])
        {
            throw new InvalidDataException($"{name} cannot be omitted; name one managed method that returns nothing or a bool.");
        }

        omitted.ReplaceCode(omitted.Signature[0].Element == ElementType.Void ? [Return] : [LoadFalse, Return]);
    }
}
