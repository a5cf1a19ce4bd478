using System.Globalization;
using EegEdge.IO;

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

        var header = head.Preamble.Find(row => !row.IsComment && row.Cells.Any(IsEegName));
        string[] names = header?.Cells ?? [];

        // In some locales the GUI wrote "0, 61379,36, 49492,89", which splits into whole numbers and their fractions.
        bool IsFraction(string cell) => cell.Length >= 2 && cell.All(char.IsAsciiDigit);
        if (head.Separator == ',' && head.Width > names.Length && head.Mostly(1, cell => !cell.Contains('.')) && head.Mostly(2, IsFraction))
        {
            throw new InvalidDataException($"{head.Path} has commas both between and inside its numbers; replace each ', ' with ';'.");
        }

        SignalColumn[] signals = header is null
            ? Eeg(StatedChannels(head))
            : [.. names.Index().Where(name => IsEegName(name.Item)).Select(name => new SignalColumn(name.Index, name.Item, "uV"))];
        int[] others = [.. Enumerable.Range(0, head.Width).Except(signals.Select(signal => signal.Column))];
        int? Find(Func<int, bool> test) => others.Where(test).Cast<int?>().FirstOrDefault();

        int? time = Find(column => IsUnixTime(head, column)) ?? Find(column => CellParser.TryClock(head.Rows[0][column], out _));
        return new("OpenBCI", signals, Math.Max(head.Width, names.Length))
        {
            CounterColumn = header is null ? 0 : Find(column => ColumnName.Parse(header[column]).IsRowNumber),
            Time = time is null ? null : new(time.Value),
            NoteColumn = Find(column => header is not null && ColumnName.Parse(header[column]).IsNote),
            Rate = Stated(head, "Sample Rate") is { } rate && FileLimits.AllowsRate(rate) ? rate : null,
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
        return channels == 0 || hasHeader || !IsUnixTime(head, head.Width - 2) || !head.Values(0).All(count => count is >= 0 and < 256)
            ? null
            : new($"BrainFlow ({board})", Eeg(channels), head.Width)
            {
                CounterColumn = 0,
                Time = new(head.Width - 2),
                NoteColumn = head.Width - 1,
                Rate = rate,
                IsRateImplied = true,
            };
    }

    private static SignalColumn[] Eeg(int channels) =>
        [.. Enumerable.Range(0, channels).Select(channel => new SignalColumn(channel + 1, $"EXG Channel {channel}", "uV"))];

    private static bool IsEegName(string heading) => heading.StartsWith("EXG", StringComparison.OrdinalIgnoreCase);

    private static bool IsUnixTime(TableHead head, int column) => head.Values(column).FirstOrDefault() > 1e9;

    private static int StatedChannels(TableHead head)
    {
        double channels = Stated(head, "Number of channels") ?? head.NumberColumns.Count switch { > 16 => 16, > 8 => 8, _ => 4 };
        return double.IsInteger(channels) && channels >= 1 && channels < head.Width
            ? (int)channels
            : throw new InvalidDataException(
                $"{head.Path} states {Wording.Number(channels)} channels, but its rows have {head.Width} cells; " +
                "correct the line '%Number of channels'.");
    }

    /// <summary>The number in a line such as <c>%Sample Rate = 250.0 Hz</c>, which the separator may have split.</summary>
    private static double? Stated(TableHead head, string name) => head.Preamble
        .Select(row => string.Join(head.Separator, row.Cells).Split('='))
        .Where(sides => sides.Length == 2 && sides[0].Contains(name, StringComparison.OrdinalIgnoreCase))
        .Select(sides => sides[1].Trim().Split(' ')[0].Replace(',', '.'))
        .Select(text => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : (double?)null)
        .FirstOrDefault();
}
