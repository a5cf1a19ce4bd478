using EegEdge.Linker.Metadata;

namespace EegEdge.Linker.Trimming;

/// <summary>Removes what a program cannot come to use.</summary>
internal static class Trimmer
{
    private const byte LoadNull = 0x14;
    private const byte Throw = 0x7A;

    public static void Trim(IReadOnlyList<PeAssembly> assemblies)
    {
        foreach (var method in assemblies.SelectMany(assembly => assembly.Methods))
        {
            AccessorInliner.Inline(method);
        }

        var reached = new Reachability(assemblies);
        foreach (var assembly in assemblies)
        {
            assembly.Types.RemoveAll(type => !reached.Has(type));
            assembly.Types.ForEach(type => Trim(type, reached));
        }
    }

    private static void Trim(PeType type, Reachability reached)
    {
        // The firmware disposes of all that it does not keep. Finalizers would cost a thread, and keep garbage for longer.
        type.DisownFinalizer();
        type.Interfaces.RemoveAll(implemented => !reached.Has(implemented));
        type.Fields.RemoveAll(field => !reached.Has(field));
        type.Methods.RemoveAll(method => !reached.Has(method));
        foreach (var field in type.Fields)
        {
            // An array initialiser's struct only gives its size, which the runtime takes from the data.
            field.Type = field.Data is null ? reached.Spelling(field.Type) : new TypeUse("", ElementType.Int32);
        }

        foreach (var method in type.Methods)
        {
            if (method.Code is not null && !reached.CanRun(method))
            {
                method.ReplaceCode(LoadNull, Throw);
            }

            method.Signature = [.. method.Signature.Select(reached.Spelling)];
            method.Locals = [.. method.Locals.Select(reached.Spelling)];
        }
    }
}
