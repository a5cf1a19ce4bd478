using System.Globalization;

namespace EegEdge.Recordings.SampleTables;

/// <summary>The logs of OpenBCI's boards: a packet counter, the EEG in microvolts, other inputs, and the computer's time.</summary>
internal static class BoardLayouts
{
    /// <summary>The GUI's log. Since version 5 it names its columns; earlier versions only describe them.</summary>
    public static TableLayout? OpenBci(TableHead head)
    {
        if (!head.Preamble.Exists(row => row[0].StartsWith("%OpenBCI", StringComparison.OrdinalIgnoreCase)))
        {
            return null;
        }

        // In some locales the GUI wrote "0, 61379,36, 49492,89", which splits into whole numbers and their fractions.
        if (head.Separator is ',' or ' ' && head.Mostly(1, cell => !cell.Contains('.')) && head.Mostly(2, cell => cell.Length >= 2 && cell.All(char.IsAsciiDigit)))
        {
            throw new InvalidDataException($"{head.Path} uses commas both between and inside its numbers; replace each ', ' in it with ';'.");
        }

        ColumnName[] names = head.Preamble.LastOrDefault(row => !row.IsComment) is { } header ? [.. header.Cells.Select(ColumnName.Parse)] : [];
        int named = names.Count(name => name.Label.StartsWith("EXG", StringComparison.OrdinalIgnoreCase));
        double channels = named > 0 ? named : Stated(head, "Number of channels") ?? head.NumberColumns.Count switch { > 16 => 16, > 8 => 8, _ => 4 };
        if (!double.IsInteger(channels) || channels < 1 || channels >= head.Width)
        {
            throw new InvalidDataException(
                $"{head.Path} states {Wording.Number(channels)} channels, but its rows have {head.Width} cells; correct the line '%Number of channels'.");
        }

        int[] later = [.. Enumerable.Range((int)channels + 1, head.Width - (int)channels - 1)];
        int time = later.FirstOrDefault(column => IsUnixTime(head, column), later.FirstOrDefault(column => CellParser.TryClock(head.Rows[0][column], out _), -1));
        return new("OpenBCI", Eeg((int)channels, names), Math.Max(head.Width, names.Length))
        {
            CounterColumn = 0,
            Time = time < 0 ? null : new(time),
            NoteColumn = Array.FindIndex(names, name => name.IsNote) is >= 0 and var marker ? marker : null,
            Rate = Stated(head, "Sample Rate") is { } rate && Limits.AllowsRate(rate) ? rate : null,
        };
    }

    /// <summary>BrainFlow writes no header, so the number of columns tells the board. The last two are time and marker.</summary>
    public static TableLayout? BrainFlow(TableHead head)
    {
        (string board, int channels, double rate) = head.Width switch
        {
            15 => ("Ganglion", 4, 200),
            24 => ("Cyton", 8, 250),
            32 => ("Cyton with Daisy", 16, 125),
            _ => ("", 0, 0),
        };
        bool hasHeader = head.Preamble is [.., var last] && last.Cells.Length == head.Width;
        return channels == 0 || hasHeader || !IsUnixTime(head, head.Width - 2) || head.FirstValue(0) is not (>= 0 and < 256)
            ? null
            : new($"BrainFlow ({board})", Eeg(channels, []), head.Width)
            {
                CounterColumn = 0,
                Time = new(head.Width - 2),
                NoteColumn = head.Width - 1,
                Rate = rate,
                IsRateImplied = true,
            };
    }

    private static SignalColumn[] Eeg(int channels, ColumnName[] names) =>
        [.. Enumerable.Range(1, channels).Select(column => new SignalColumn(column, names.ElementAtOrDefault(column)?.Label ?? $"EXG Channel {column - 1}", "uV"))];

    private static bool IsUnixTime(TableHead head, int column) => head.FirstValue(column) > 1e9;

    /// <summary>The number in a line such as <c>%Sample Rate = 250.0 Hz</c>, which the separator may have split.</summary>
    private static double? Stated(TableHead head, string name) => head.Preamble
        .Select(row => string.Join(head.Separator, row.Cells).Split('='))
        .Where(sides => sides.Length == 2 && sides[0].Contains(name, StringComparison.OrdinalIgnoreCase))
        .Select(sides => sides[1].Trim().Split(' ')[0].Replace(',', '.'))
        .Select(text => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : (double?)null)
        .FirstOrDefault();
}
