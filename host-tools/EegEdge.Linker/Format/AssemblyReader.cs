using EegEdge.Linker.Metadata;

namespace EegEdge.Linker.Format;

/// <summary>Reads a .pe file, and resolves its references as the runtime would.</summary>
internal sealed class AssemblyReader
{
    private static readonly PeTable[] TypeTables = [PeTable.TypeDef, PeTable.TypeRef, PeTable.TypeSpec];

    private readonly PeFile _file;
    private readonly PeAssembly _assembly;
    private readonly PeAssembly[] _references;
    private readonly PeField[] _fields;
    private readonly PeMethod?[] _methods;

    private AssemblyReader(PeFile file, PeAssembly[] references)
    {
        _file = file;
        _references = references;
        _assembly = new PeAssembly(file.Name, file.Source, file.Bytes) { IsCoreLibrary = references.Length == 0 };
        _fields = new PeField[file.Rows(PeTable.FieldDef)];
        _methods = new PeMethod[file.Rows(PeTable.MethodDef)];
    }

    /// <returns>The assemblies, each after those that it refers to.</returns>
    public static List<PeAssembly> ReadAll(IReadOnlyList<PeFile> files)
    {
        var read = new List<PeAssembly>();
        foreach (var file in files)
        {
            Read(file);
        }

        return read;

        PeAssembly Read(PeFile file)
        {
            if (read.Find(assembly => assembly.Name == file.Name) is { } known)
            {
                return known;
            }

            var references = Enumerable.Range(0, file.Rows(PeTable.AssemblyRef))
                .Select(row => file.Text(file.At(PeTable.AssemblyRef, row).ReadUInt16()))
                .Select(name => files.FirstOrDefault(other => other.Name == name) ?? throw Missing(file, name));
            read.Add(new AssemblyReader(file, [.. references.Select(Read)]).Read());
            return read[^1];
        }
    }

    private static InvalidDataException Missing(PeFile file, string name) =>
        new($"{file.Source} needs {name}, which is not among the assemblies given; check the packages and their versions.");

    /// <summary>ECMA-335's compressed unsigned integer, of which a .pe file needs the two shorter forms.</summary>
    private static int ReadCompressed(BinaryReader signature)
    {
        int first = signature.ReadByte();
        return first < 0x80 ? first : ((first & 0x3F) << 8) | signature.ReadByte();
    }

    private PeAssembly Read()
    {
        // Every type must exist before a signature can name it, and every signature before code can refer to it.
        int[] rows = [.. Enumerable.Range(0, _file.Rows(PeTable.TypeDef))];
        _assembly.Types.AddRange(rows.Select(Declare));
        Array.ForEach(rows, ReadMembers);
        foreach (var method in _assembly.Methods.Where(method => method.Code is not null))
        {
            var tokens = Bytecode.Tokens(method.Code!, method.Is(MethodTraits.HasExceptionHandlers));
            method.Operands.AddRange(tokens.Select(token => ReadOperand(method.Code!, token.Offset, token.Kind)));
        }

        _assembly.NativeSlots = _file.NativeChecksum == 0 ? [] : [.. _methods.Select(method => method is { IsNative: true })];
        return _assembly;
    }

    private PeType Declare(int number)
    {
        var row = TypeRow.Read(_file.At(PeTable.TypeDef, number));
        return new PeType(_assembly, _file.Text(row.Namespace), _file.Text(row.Name)) { Flags = row.Flags, Element = row.Element };
    }

    private void ReadMembers(int number)
    {
        var row = TypeRow.Read(_file.At(PeTable.TypeDef, number));
        var type = _assembly.Types[number];
        type.Base = row.Base == PeFile.None ? null : TypeAt(row.Base);
        type.Enclosing = row.Enclosing == PeFile.None ? null : TypeAt(row.Enclosing);
        if (row.Interfaces != PeFile.None)
        {
            var list = _file.At(PeTable.Signatures, row.Interfaces);
            type.Interfaces.AddRange(Enumerable.Range(0, list.ReadByte()).Select(_ => ReadNamedType(list)));
        }

        var fields = Enumerable.Range(row.FirstStaticField, row.StaticFields).Concat(Enumerable.Range(row.FirstField, row.Fields));
        type.Fields.AddRange(fields.Select(field => _fields[field] = ReadField(type, field)));
        var methods = Enumerable.Range(row.FirstMethod, row.VirtualMethods + row.InstanceMethods + row.StaticMethods);
        type.Methods.AddRange(methods.Select(method => _methods[method] = ReadMethod(type, method)));
    }

    private PeField ReadField(PeType owner, int number)
    {
        var row = _file.At(PeTable.FieldDef, number);
        var (name, signature, data, flags) = (row.ReadUInt16(), row.ReadUInt16(), row.ReadUInt16(), row.ReadUInt16());
        var bytes = data == PeFile.None ? null : _file.At(PeTable.Signatures, data);
        return new PeField(owner, _file.Text(name), flags)
        {
            Type = ReadTypeUse(_file.At(PeTable.Signatures, signature + 1)),
            Data = bytes?.ReadBytes(bytes.ReadUInt16()),
        };
    }

    private PeMethod ReadMethod(PeType owner, int number)
    {
        var row = _file.At(PeTable.MethodDef, number);
        var (name, start, traits, frame) = (row.ReadUInt16(), row.ReadUInt16(), (MethodTraits)row.ReadUInt32(), row.ReadUInt32());
        var (locals, signature) = (row.ReadUInt16(), _file.At(PeTable.Signatures, row.ReadUInt16()));
        int localCount = (byte)(frame >> 16);
        return new PeMethod(owner, _file.Text(name), traits)
        {
            Slot = number,
            Frame = frame,
            CallingConvention = signature.ReadByte(),
            Signature = ReadTypeUses(signature, signature.ReadByte() + 1),
            Locals = localCount == 0 ? [] : ReadTypeUses(_file.At(PeTable.Signatures, locals), localCount),
            Code = start == PeFile.None ? null : _file.At(PeTable.Code, start).ReadBytes(EndOfCode(number) - start),
        };
    }

    /// <summary>A method's code runs up to that of the next method that has any.</summary>
    private int EndOfCode(int method) => Enumerable.Range(method + 1, _methods.Length - method - 1)
        .Select(later => (int)(_file.At(PeTable.MethodDef, later).ReadUInt32() >> 16))
        .FirstOrDefault(start => start != PeFile.None, _file.Size(PeTable.Code));

    private Operand ReadOperand(byte[] code, int offset, OperandKind kind)
    {
        int token = code[offset] | (code[offset + 1] << 8);
        int row = token & ~PeFile.External;
        bool isExternal = token != row;
        return new Operand(offset, kind, kind switch
        {
            OperandKind.Method => isExternal ? ExternalMethod(row) : _methods[row]!,
            OperandKind.Field => isExternal ? ExternalField(row) : _fields[row],
            OperandKind.Type => Definition(TypeTables[token >> 14], token & 0x3FFF),
            OperandKind.Handle => Definition((PeTable)code[offset + 3], token),
            OperandKind.CaughtType => TypeAt(token),
            _ => _file.Text(token),
        });
    }

    private object Definition(PeTable table, int row) => table switch
    {
        PeTable.TypeDef => _assembly.Types[row],
        PeTable.TypeRef => ExternalType(row),
        PeTable.TypeSpec => ReadTypeUse(_file.At(PeTable.Signatures, _file.At(table, row).ReadUInt16())),
        PeTable.FieldDef => _fields[row],
        PeTable.FieldRef => ExternalField(row),
        _ => throw new InvalidDataException($"{_file.Source} takes a handle from its {table} table, which the linker cannot follow."),
    };

    private TypeUse[] ReadTypeUses(BinaryReader signature, int count) =>
        [.. Enumerable.Range(0, count).Select(_ => ReadTypeUse(signature))];

    private TypeUse ReadTypeUse(BinaryReader signature)
    {
        string modifiers = "";
        var element = (ElementType)signature.ReadByte();
        for (; element is ElementType.Array or ElementType.Reference or ElementType.Pinned; element = (ElementType)signature.ReadByte())
        {
            modifiers += (char)element;
        }

        return new TypeUse(modifiers, element, element is ElementType.Class or ElementType.Struct ? ReadNamedType(signature) : null);
    }

    private PeType ReadNamedType(BinaryReader signature)
    {
        int token = ReadCompressed(signature);
        return (token & 3) switch
        {
            0 => _assembly.Types[token >> 2],
            1 => ExternalType(token >> 2),
            _ => throw new InvalidDataException($"{_file.Source} has a generic type, which nanoFramework 1 cannot run."),
        };
    }

    private PeType TypeAt(int token) => token >= PeFile.External ? ExternalType(token - PeFile.External) : _assembly.Types[token];

    private PeType ExternalType(int number)
    {
        var row = _file.At(PeTable.TypeRef, number);
        var (name, space, scope) = (_file.Text(row.ReadUInt16()), _file.Text(row.ReadUInt16()), row.ReadUInt16());
        var enclosing = scope >= PeFile.External ? ExternalType(scope - PeFile.External) : null;
        var neighbours = (enclosing?.Assembly ?? _references[scope]).Types.Where(type => type.Enclosing == enclosing);
        return neighbours.FirstOrDefault(type => type.Name == name && (enclosing is not null || type.Namespace == space))
            ?? throw Missing(_file, $"{space}.{name}");
    }

    private PeField ExternalField(int number)
    {
        var row = _file.At(PeTable.FieldRef, number);
        var (name, owner) = (_file.Text(row.ReadUInt16()), ExternalType(row.ReadUInt16()));
        return owner.Fields.Find(field => field.Name == name) ?? throw Missing(_file, $"{owner.Name}.{name}");
    }

    private PeMethod ExternalMethod(int number)
    {
        var row = _file.At(PeTable.MethodRef, number);
        var (name, owner) = (_file.Text(row.ReadUInt16()), ExternalType(row.ReadUInt16()));
        var bytes = _file.At(PeTable.Signatures, row.ReadUInt16() + 1);
        var signature = ReadTypeUses(bytes, bytes.ReadByte() + 1);
        return owner.SelfAndBases.SelectMany(type => type.Methods)
            .FirstOrDefault(method => method.Name == name && method.Signature.SequenceEqual(signature))
            ?? throw Missing(_file, $"{owner.Name}.{name}");
    }
}
