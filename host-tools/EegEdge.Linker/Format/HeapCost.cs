namespace EegEdge.Linker.Format;

/// <summary>The managed heap that the runtime takes for an assembly's tables (CLR_RT_Assembly::CreateInstance).</summary>
/// <param name="References">The assemblies, types, fields and methods that it uses from elsewhere.</param>
internal sealed record HeapCost(int Types, int Methods, int Fields, int StaticFields, int References)
{
    private const int AssemblyBytes = 140;
    private const int BlockBytes = 12;

    public int Bytes
    {
        get
        {
            // The stock runtime is built with its debugger, which takes the third byte of each method.
            int methodBytes = RoundUp(2 * Methods, 4) + RoundUp(Methods, 4);
            int fieldBytes = RoundUp(2 * Fields, 4) + (BlockBytes * StaticFields);
            return RoundUp(AssemblyBytes + (8 * Types) + methodBytes + fieldBytes + (4 * References), BlockBytes);
        }
    }

    public static HeapCost Of(PeFile file) => new(
        file.Rows(PeTable.TypeDef),
        file.Rows(PeTable.MethodDef),
        file.Rows(PeTable.FieldDef),
        Enumerable.Range(0, file.Rows(PeTable.TypeDef)).Sum(row => TypeRow.Read(file.At(PeTable.TypeDef, row)).StaticFields),
        file.Rows(PeTable.AssemblyRef) + file.Rows(PeTable.TypeRef) + file.Rows(PeTable.FieldRef) + file.Rows(PeTable.MethodRef));

    private static int RoundUp(int bytes, int unit) => (bytes + unit - 1) / unit * unit;
}
