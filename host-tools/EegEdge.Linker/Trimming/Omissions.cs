using EegEdge.Linker.Metadata;

namespace EegEdge.Linker.Trimming;

/// <summary>Empties the methods with which a library provides for something that the program never does.</summary>
internal static class Omissions
{
    private const byte LoadArgument = 0x02;
    private const byte LoadNull = 0x14;
    private const byte LoadFalse = 0x16;
    private const byte Return = 0x2A;

    /// <param name="rule">
    /// A type and a method, as in Radio.Scan, of which neither is one of the runtime's built-in names. If the method has a
    /// result, then =false, =null or =argument says what it will be.
    /// </param>
    public static void Omit(IEnumerable<PeAssembly> assemblies, string rule)
    {
        string[] parts = rule.Split('=');
        var named = assemblies.SelectMany(assembly => assembly.Methods).Where(method => $"{method.Owner.Name}.{method.Name}" == parts[0]);
        if (named.ToList() is not [{ Code: not null } omitted] || CodeFor(omitted, parts.ElementAtOrDefault(1)) is not { } code)
        {
            throw new InvalidDataException($"{rule} cannot be omitted; name one managed method, and a result of its type if it has one.");
        }

        omitted.ReplaceCode(code);
    }

    private static byte[]? CodeFor(PeMethod method, string? result) => (result, method.Signature) switch
    {
        (null, [{ Element: ElementType.Void }, ..]) => [Return],
        ("false", [{ Element: ElementType.Boolean }, ..]) => [LoadFalse, Return],
        ("null", [{ Element: ElementType.String or ElementType.Class }, ..]) => [LoadNull, Return],
        ("argument", [var returned, var taken]) when returned == taken && method.Is(MethodTraits.Static) => [LoadArgument, Return],
        _ => null,
    };
}
