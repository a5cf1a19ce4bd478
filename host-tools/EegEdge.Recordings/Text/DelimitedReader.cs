using System.Text;
using CsvHelper;

namespace EegEdge.Recordings.Text;

/// <summary>Splits text into rows of trimmed cells. Blank rows are passed over, and a run of spaces is one separator.</summary>
internal sealed class DelimitedReader(TextReader text, char separator, string path, bool cellsSpanLines = false) : IDisposable
{
    /// <summary>A table of one column fits every separator and gets the first, which is least likely to be part of a value.</summary>
    public const string Separators = "\t;|, ";

    private readonly CsvReader _csv = CsvReader.Create(text, new CsvReaderOptions
    {
        Separator = separator,
        HasHeader = false,
        TrimWhitespace = separator != ' ',
        TrimInsideQuotes = true,
        AllowLineBreaksInQuotes = cellsSpanLines,
        TrackLineNumbers = true,
        MaxRecordSize = FileLimits.LineBytes,
        BufferSize = 1 << 14,
    });

    private readonly List<int> _fields = [];

    /// <summary>Where the row begins, counted from 1.</summary>
    public long Line => _csv.LineNumber;

    /// <summary>The number of cells up to the last that holds something.</summary>
    public int Count { get; private set; }

    /// <summary>The number of cells, with the empty ones at the end.</summary>
    public int FieldCount => _fields.Count;

    /// <summary>The row swallowed the lines after it.</summary>
    public bool HasOpenQuote => _csv.RawRecord.Contains((byte)'\n') && _csv.RawRecord.Count((byte)'"') % 2 == 1;

    /// <summary>UTF-8, and empty beyond the end of the row.</summary>
    public ReadOnlySpan<byte> this[int cell] => cell < Count ? _csv.GetSpan(_fields[cell]) : [];

    public bool Read()
    {
        for (Count = 0; Count == 0;)
        {
            if (!ReadRecord())
            {
                return false;
            }

            _fields.Clear();
            for (int field = 0; field < _csv.FieldCount; field++)
            {
                bool isEmpty = _csv.IsEmpty(field);
                if (!isEmpty || separator != ' ')
                {
                    _fields.Add(field);
                }

                Count = isEmpty ? Count : _fields.Count;
            }
        }

        return true;
    }

    public string TextOf(int cell) => Encoding.UTF8.GetString(this[cell]).Trim().Trim('\u200B', '\uFEFF', '\u001A');

    public string[] Cells() => [.. Enumerable.Range(0, Count).Select(TextOf)];

    public void Dispose() => _csv.Dispose();

    private bool ReadRecord()
    {
        try
        {
            return _csv.Read();
        }
        catch (CsvFormatException tooLong)
        {
            throw new InvalidDataException(
                $"{path} has a row over the limit of {FileLimits.LineBytes >> 20} MB; put each entry or sample on a line of its own.",
                tooLong);
        }
    }
}
