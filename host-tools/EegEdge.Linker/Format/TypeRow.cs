using EegEdge.Linker.Metadata;

namespace EegEdge.Linker.Format;

/// <summary>The runtime's CLR_RECORD_TYPEDEF.</summary>
internal sealed record TypeRow(
    int Name, int Namespace, int Base, int Enclosing, int Interfaces,
    int FirstMethod, int VirtualMethods, int InstanceMethods, int StaticMethods, ElementType Element,
    int FirstStaticField, int FirstField, int StaticFields, int Fields, int Flags)
{
    public static TypeRow Read(BinaryReader row) => new(
        row.ReadUInt16(), row.ReadUInt16(), row.ReadUInt16(), row.ReadUInt16(), row.ReadUInt16(),
        row.ReadUInt16(), row.ReadByte(), row.ReadByte(), row.ReadByte(), (ElementType)row.ReadByte(),
        row.ReadUInt16(), row.ReadUInt16(), row.ReadByte(), row.ReadByte(), row.ReadUInt16());

    public int[] ToWords() =>
    [
        Name, Namespace, Base, Enclosing, Interfaces,
        FirstMethod, VirtualMethods | (InstanceMethods << 8), StaticMethods | ((int)Element << 8),
        FirstStaticField, FirstField, StaticFields | (Fields << 8), Flags,
    ];
}
