using EegEdge.Linker;
using EegEdge.Linker.Format;
using EegEdge.Linker.Metadata;

namespace EegEdge.Portability.Tests.Linking;

/// <summary>A program for the published core library, put together by hand because the metadata processor is not at hand.</summary>
internal sealed class SampleProgram
{
    public const byte Call = 0x28;
    public const byte CallVirtual = 0x6F;
    public const byte NewObject = 0x73;
    public const byte LoadField = 0x7B;
    public const byte LoadHandle = 0xD0;
    public const byte Box = 0x8C;

    public static readonly TypeUse Nothing = new("", ElementType.Void);
    public static readonly TypeUse Number = new("", ElementType.Int32);

    private readonly PeAssembly _assembly;

    public SampleProgram()
    {
        byte[] header = [.. CoreFile.Bytes];
        header.AsSpan(20, 4).Clear();
        _assembly = new PeAssembly("Sample", "Sample.pe", PeFile.Seal(header));
    }

    public static PeFile CoreFile { get; } = new(File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "mscorlib.pe")), "mscorlib.pe");

    public PeAssembly Core { get; } = AssemblyReader.ReadAll([CoreFile])[0];

    public string[] Omitted { get; set; } = [];

    public static PeMethod Method(PeType owner, string name, MethodTraits traits, TypeUse[] signature, params object[] code)
    {
        var bytes = new List<byte>();
        var operands = new List<Operand>();
        foreach (object item in code)
        {
            if (item is byte opcode)
            {
                bytes.Add(opcode);
                continue;
            }

            var kind = item switch { PeMethod => OperandKind.Method, PeField => OperandKind.Field, _ => OperandKind.Type };
            operands.Add(new Operand(bytes.Count, bytes[^1] == LoadHandle ? OperandKind.Handle : kind, item));
            bytes.AddRange(new byte[bytes[^1] == LoadHandle ? 4 : 2]);
        }

        var method = new PeMethod(owner, name, traits) { Signature = signature, Code = [.. bytes, 0x2A] };
        method.Operands.AddRange(operands);
        owner.Methods.Add(method);
        return method;
    }

    public static PeField Field(PeType owner, string name)
    {
        owner.Fields.Add(new PeField(owner, name, 0) { Type = Number });
        return owner.Fields[^1];
    }

    public PeType Class(string name) => Add(new PeType(_assembly, "Sample", name));

    public TypeUse Enum(string name) =>
        new("", ElementType.Struct, Add(new PeType(_assembly, "Sample", name) { Flags = 0x30, Element = ElementType.Int32 }));

    /// <summary>Links the program with this code as its Main.</summary>
    public List<PeFile> Link(params object[] main)
    {
        Method(Class("Program"), "Start", MethodTraits.Static | MethodTraits.EntryPoint, [Nothing], main);
        return ImageLinker.Link([AssemblyWriter.Write(_assembly, [.. _assembly.Methods]), CoreFile], Omitted);
    }

    /// <summary>The program's types as the linked image has them.</summary>
    public Dictionary<string, PeType> LinkAndRead(params object[] main) => AssemblyReader.ReadAll(Link(main))
        .SelectMany(assembly => assembly.Types).Where(type => type.Namespace == "Sample").ToDictionary(type => type.Name);

    private PeType Add(PeType type)
    {
        type.Base = Core.Types.First(each => each.Base is not null).SelfAndBases.Last();
        _assembly.Types.Add(type);
        return type;
    }
}
