using System.Buffers.Binary;
using System.Text;

namespace EegEdge.Linker.Format;

/// <summary>The tables of a .pe file, in their order.</summary>
internal enum PeTable
{
    AssemblyRef,
    TypeRef,
    FieldRef,
    MethodRef,
    TypeDef,
    FieldDef,
    MethodDef,
    Attributes,
    TypeSpec,
    Resources,
    ResourceData,
    Strings,
    Signatures,
    Code,
    ResourceFiles,
    End,
}

/// <summary>The header and the tables of a .pe file, as nanoCLR_Types.h lays them out for marker NFMRK1.</summary>
internal sealed class PeFile
{
    public const int None = 0xFFFF;

    /// <summary>Marks a field, a method or a base type as a reference to another assembly's.</summary>
    public const int External = 0x8000;

    /// <summary>String numbers from here up are the runtime's built-in names.</summary>
    public const int FirstBuiltInString = 0xF000;

    private const int HeaderCrcAt = 8;
    private const int BodyCrcAt = 12;
    private const int NativeChecksumAt = 20;
    private const int VersionAt = 28;
    private const int NameAt = 36;
    private const int TablesAt = 40;
    private const int PaddingsAt = 108;
    private const int HeaderBytes = 124;

    public PeFile(byte[] bytes, string source)
    {
        Bytes = bytes;
        Source = source;
        bool isWhole = bytes.Length >= HeaderBytes && bytes.AsSpan().StartsWith("NFMRK1"u8) && Start(PeTable.End) == bytes.Length;
        if (!isWhole || !Seal([.. bytes]).AsSpan().SequenceEqual(bytes))
        {
            throw new InvalidDataException($"{source} is damaged, or is not an assembly for nanoFramework 1; restore and build it again.");
        }
    }

    public byte[] Bytes { get; }

    /// <summary>The name of the file, for people.</summary>
    public string Source { get; }

    public string Name => Text(BinaryPrimitives.ReadUInt16LittleEndian(Bytes.AsSpan(NameAt)));

    public ReadOnlySpan<byte> Version => Bytes.AsSpan(VersionAt, 8);

    /// <summary>What the runtime compares with that of its own table of native code; 0 if there is none.</summary>
    public uint NativeChecksum => BinaryPrimitives.ReadUInt32LittleEndian(Bytes.AsSpan(NativeChecksumAt));

    public static int RowBytes(PeTable table) => table switch
    {
        PeTable.AssemblyRef => 12,
        PeTable.TypeRef or PeTable.FieldRef or PeTable.MethodRef or PeTable.FieldDef => 8,
        PeTable.TypeDef => 24,
        PeTable.MethodDef => 16,
        PeTable.TypeSpec => 4,
        _ => 1,
    };

    public int Size(PeTable table) => Start(table + 1) - Start(table) - Bytes[PaddingsAt + (int)table];

    public int Rows(PeTable table) => Size(table) / RowBytes(table);

    /// <summary>A reader that stands at a row, or in a table of bytes at an offset.</summary>
    public BinaryReader At(PeTable table, int row) => new(new MemoryStream(Bytes) { Position = Start(table) + (row * RowBytes(table)) });

    public string Text(int number)
    {
        if (number >= FirstBuiltInString)
        {
            return ((char)number).ToString();
        }

        var rest = Bytes.AsSpan(Start(PeTable.Strings) + number);
        return Encoding.Latin1.GetString(rest[..rest.IndexOf((byte)0)]);
    }

    /// <summary>A file with this one's version and native checksum, and other tables.</summary>
    public PeFile With(int nameNumber, Func<PeTable, byte[]> contentOf)
    {
        byte[] header = Bytes[..HeaderBytes];
        BinaryPrimitives.WriteUInt16LittleEndian(header.AsSpan(NameAt), (ushort)nameNumber);
        var body = new List<byte>();
        foreach (var table in Enum.GetValues<PeTable>())
        {
            byte[] content = table == PeTable.End ? [] : contentOf(table);
            int padding = -content.Length & 3;
            BinaryPrimitives.WriteInt32LittleEndian(header.AsSpan(TablesAt + (4 * (int)table)), HeaderBytes + body.Count);
            header[PaddingsAt + (int)table] = (byte)padding;
            body.AddRange([.. content, .. new byte[padding]]);
        }

        return new PeFile(Seal([.. header, .. body]), Source);
    }

    /// <summary>Writes both CRCs into a file's header.</summary>
    public static byte[] Seal(byte[] file)
    {
        BinaryPrimitives.WriteUInt32LittleEndian(file.AsSpan(BodyCrcAt), Crc(file.AsSpan(HeaderBytes)));
        file.AsSpan(HeaderCrcAt, 4).Clear();
        BinaryPrimitives.WriteUInt32LittleEndian(file.AsSpan(HeaderCrcAt), Crc(file.AsSpan(0, HeaderBytes)));
        return file;
    }

    /// <summary>CRC-32's polynomial, but unreflected, from zero and with no final inversion.</summary>
    private static uint Crc(ReadOnlySpan<byte> bytes)
    {
        uint crc = 0;
        foreach (byte next in bytes)
        {
            crc ^= (uint)next << 24;
            for (int bit = 0; bit < 8; bit++)
            {
                crc = (crc << 1) ^ ((crc >> 31) * 0x04C11DB7);
            }
        }

        return crc;
    }

    private int Start(PeTable table) => BinaryPrimitives.ReadInt32LittleEndian(Bytes.AsSpan(TablesAt + (4 * (int)table)));
}
