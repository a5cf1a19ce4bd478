using EegEdge.Linker.Metadata;
using static EegEdge.Linker.Format.TableBuilder;

namespace EegEdge.Linker.Format;

/// <summary>Writes an assembly's types as a .pe file, with a reference for just what they use from other assemblies.</summary>
internal sealed class AssemblyWriter
{
    private const byte FieldSignature = 6;

    private readonly PeAssembly _assembly;
    private readonly TableBuilder _tables;
    private readonly List<PeField> _fields;
    private readonly List<PeMethod?> _slots;

    private AssemblyWriter(PeAssembly assembly, List<PeMethod?> slots)
    {
        _assembly = assembly;
        _slots = slots;
        _tables = new TableBuilder(assembly.Source);
        _fields = [.. assembly.Types.SelectMany(type => type.Fields)];
    }

    /// <param name="slots">The methods by number, each type's together; null where a number goes unused.</param>
    public static PeFile Write(PeAssembly assembly, List<PeMethod?> slots) => new AssemblyWriter(assembly, slots).Write();

    private static byte[] Compressed(int value) => value < 0x80 ? [(byte)value] : [(byte)(0x80 | (value >> 8)), (byte)value];

    private PeFile Write()
    {
        _assembly.Types.ForEach(type => _tables.Add(PeTable.TypeDef, Bytes(Row(type).ToWords())));
        _fields.ForEach(field => _tables.Add(PeTable.FieldDef, Row(field)));
        _slots.ForEach(method => _tables.Add(PeTable.MethodDef, method is null ? UnusedMethodRow() : Row(method)));
        return new PeFile(_assembly.File, _assembly.Source).With(_tables.Text(_assembly.Name), _tables.ContentOf);
    }

    private TypeRow Row(PeType type)
    {
        // An unused number between two methods counts with the kind of the later one.
        int firstMethod = type.Methods.Count == 0 ? 0 : _slots.IndexOf(type.Methods[0]);
        int virtuals = SlotsThrough(method => method.Is(MethodTraits.Virtual));
        int instances = SlotsThrough(method => !method.Is(MethodTraits.Static));
        int firstField = type.Fields.Count == 0 ? 0 : _fields.IndexOf(type.Fields[0]);
        int statics = type.Fields.Count(field => field.IsStatic);
        byte[] interfaces = [(byte)type.Interfaces.Count, .. type.Interfaces.SelectMany(SignatureToken)];
        return new TypeRow(
            _tables.Text(type.Name), _tables.Text(type.Namespace), Token(type.Base), Token(type.Enclosing),
            type.Interfaces.Count == 0 ? PeFile.None : _tables.Share(PeTable.Signatures, interfaces),
            firstMethod, virtuals, instances - virtuals, SlotsThrough(_ => true) - instances, type.Element,
            firstField, firstField + statics, statics, type.Fields.Count - statics, type.Flags);

        int SlotsThrough(Predicate<PeMethod> kind) => type.Methods.FindLast(kind) is { } last ? _slots.IndexOf(last) + 1 - firstMethod : 0;
    }

    private byte[] Row(PeField field) => Bytes(
        _tables.Text(field.Name),
        Signature(field),
        field.Data is { } data ? _tables.Share(PeTable.Signatures, [.. Bytes(data.Length), .. data]) : PeFile.None,
        field.Flags);

    private byte[] Row(PeMethod method) => Bytes(
        _tables.Text(method.Name),
        method.Code is null ? PeFile.None : _tables.Add(PeTable.Code, Code(method)),
        (int)method.Traits,
        (int)method.Traits >> 16,
        (int)method.Frame,
        (int)method.Frame >> 16,
        method.Locals.Length == 0 ? PeFile.None : _tables.Share(PeTable.Signatures, [.. method.Locals.SelectMany(Encode)]),
        Signature(method));

    /// <summary>With no name and no body, nothing can find or call it.</summary>
    private byte[] UnusedMethodRow() =>
        Bytes(_tables.Text(""), PeFile.None, 0, 0, 0, 0, PeFile.None, _tables.Share(PeTable.Signatures, [0, 0, (byte)ElementType.Void]));

    private byte[] Code(PeMethod method)
    {
        byte[] code = [.. method.Code!];
        foreach (var operand in method.Operands)
        {
            Encode(operand).CopyTo(code, operand.Offset);
        }

        return code;
    }

    private byte[] Encode(Operand operand) => (operand.Kind, operand.Target) switch
    {
        (OperandKind.Handle, PeField field) =>
            Bytes(Token(field) & ~PeFile.External, (int)(IsOwn(field.Owner) ? PeTable.FieldDef : PeTable.FieldRef) << 8),
        (OperandKind.Handle, PeType type) => Bytes(Number(type), (int)(IsOwn(type) ? PeTable.TypeDef : PeTable.TypeRef) << 8),
        (OperandKind.Handle, TypeUse use) => Bytes(Number(use), (int)PeTable.TypeSpec << 8),
        (OperandKind.CaughtType, PeType type) => Bytes(Token(type)),
        (_, PeType type) => Bytes(Number(type) | (IsOwn(type) ? 0 : 0x4000)),
        (_, TypeUse use) => Bytes(Number(use) | 0x8000),
        (_, PeField field) => Bytes(Token(field)),
        (_, PeMethod method) => Bytes(Token(method)),
        _ => Bytes(_tables.Text((string)operand.Target)),
    };

    private byte[] Encode(TypeUse use) =>
        [.. use.Modifiers.Select(modifier => (byte)modifier), (byte)use.Element, .. use.Named is null ? [] : SignatureToken(use.Named)];

    private byte[] SignatureToken(PeType type) => Compressed((Number(type) << 2) | (IsOwn(type) ? 0 : 1));

    private int Signature(PeField field) => _tables.Share(PeTable.Signatures, [FieldSignature, .. Encode(field.Type)]);

    private int Signature(PeMethod method) => _tables.Share(
        PeTable.Signatures, [method.CallingConvention, (byte)(method.Signature.Length - 1), .. method.Signature.SelectMany(Encode)]);

    private bool IsOwn(PeType type) => type.Assembly == _assembly;

    private int Token(PeType? type) => type is null ? PeFile.None : Number(type) | (IsOwn(type) ? 0 : PeFile.External);

    private int Token(PeField field) =>
        IsOwn(field.Owner) ? _fields.IndexOf(field) : Member(PeTable.FieldRef, field.Name, field.Owner, Signature(field));

    private int Token(PeMethod method) =>
        IsOwn(method.Owner) ? _slots.IndexOf(method) : Member(PeTable.MethodRef, method.Name, method.Owner, Signature(method));

    private int Member(PeTable table, string name, PeType owner, int signature) =>
        PeFile.External | _tables.Share(table, Bytes(_tables.Text(name), Number(owner), signature, 0));

    private int Number(TypeUse use) => _tables.Share(PeTable.TypeSpec, Bytes(_tables.Share(PeTable.Signatures, Encode(use)), 0));

    private int Number(PeType type)
    {
        if (IsOwn(type))
        {
            return _assembly.Types.IndexOf(type);
        }

        int scope = type.Enclosing is null ? Number(type.Assembly) : Token(type.Enclosing);
        return _tables.Share(PeTable.TypeRef, Bytes(_tables.Text(type.Name), _tables.Text(type.Namespace), scope, 0));
    }

    private int Number(PeAssembly other) =>
        _tables.Share(PeTable.AssemblyRef, [.. Bytes(_tables.Text(other.Name), 0), .. new PeFile(other.File, other.Source).Version]);
}
