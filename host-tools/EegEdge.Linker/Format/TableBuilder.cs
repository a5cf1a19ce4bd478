using System.Text;

namespace EegEdge.Linker.Format;

/// <summary>The tables of a .pe file as they are filled.</summary>
internal sealed class TableBuilder(string assemblyName)
{
    private readonly Dictionary<PeTable, List<byte>> _tables =
        Enum.GetValues<PeTable>().ToDictionary(table => table, _ => new List<byte>());

    private readonly Dictionary<(PeTable, string), int> _shared = [];

    public static byte[] Bytes(params int[] words) => [.. words.SelectMany(word => (byte[])[(byte)word, (byte)(word >> 8)])];

    public byte[] ContentOf(PeTable table) => [.. _tables[table]];

    /// <returns>The number of the new row, or in a table of bytes its offset.</returns>
    public int Add(PeTable table, byte[] content)
    {
        var bytes = _tables[table];
        int number = bytes.Count / PeFile.RowBytes(table);
        bytes.AddRange(content);
        return bytes.Count < (table == PeTable.Strings ? PeFile.FirstBuiltInString : PeFile.None)
            ? number
            : throw new InvalidDataException($"The {table} table of {assemblyName} has outgrown the format's 64 KB; split the assembly.");
    }

    /// <summary>As <see cref="Add"/>, but equal contents share one entry.</summary>
    public int Share(PeTable table, byte[] content)
    {
        var key = (table, Encoding.Latin1.GetString(content));
        return _shared.TryGetValue(key, out int number) ? number : _shared[key] = Add(table, content);
    }

    public int Text(string text) =>
        text is [>= (char)PeFile.FirstBuiltInString and var builtIn]
            ? builtIn
            : Share(PeTable.Strings, [.. Encoding.Latin1.GetBytes(text), 0]);
}
