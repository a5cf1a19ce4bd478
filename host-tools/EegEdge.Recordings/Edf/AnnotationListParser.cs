using System.Buffers.Text;
using System.Runtime.CompilerServices;
using EegEdge.IO;

namespace EegEdge.Recordings.Edf;

/// <summary>Collects EDF+ time-stamped annotation lists: <c>+onset [21 duration] 20 text 20 ... 0</c> (EDF+ section 2.2.2).</summary>
internal sealed class AnnotationListParser(string path)
{
    public const byte TextEnd = 20;
    public const byte DurationStart = 21;

    private readonly List<Annotation> _annotations = [];
    private long _unreadable;

    /// <summary>Parses one record's annotation signal, and returns the record's time stamp if it begins with one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double? Parse(ReadOnlySpan<byte> bytes)
    {
        // Nearly every record of a long file holds a stamp of whole seconds and nothing else.
        if (bytes[..(bytes.LastIndexOfAnyExcept((byte)0) + 1)] is [(byte)'+', .. var digits, TextEnd, TextEnd] && digits.Length <= 8 &&
            Utf8Parser.TryParse(digits, out uint seconds, out int used) && used == digits.Length)
        {
            return seconds;
        }

        double? stamp = null;
        for (bool isFirst = true; bytes.IndexOfAnyExcept((byte)0, (byte)' ') is >= 0 and var start; isFirst = false)
        {
            bytes = bytes[start..];
            var list = TakeUntil(ref bytes, 0);
            bool hasText = list.Contains(TextEnd);
            if (!hasText || !TryParseTimes(TakeUntil(ref list, TextEnd), out double onset, out double duration))
            {
                _unreadable++;
                continue;
            }

            if (isFirst && list is [] or [TextEnd, ..])
            {
                stamp = onset;
            }

            AddTexts(list, onset, duration);
        }

        return stamp;
    }

    /// <summary>The annotations in order of onset, with times counted from <paramref name="origin"/>.</summary>
    public Annotation[] Finish(double origin, List<string> warnings)
    {
        _unreadable += _annotations.RemoveAll(note => Math.Abs(note.Onset - origin) > FileLimits.Seconds);
        if (_unreadable > 0)
        {
            warnings.Add($"{Wording.Count(_unreadable, "annotation")} could not be read.");
        }

        var shifted = _annotations.Select(note => origin == 0 ? note : note with { Onset = Math.Round(note.Onset - origin, 7) });
        return [.. shifted.OrderBy(note => note.Onset)];
    }

    private static ReadOnlySpan<byte> TakeUntil(scoped ref ReadOnlySpan<byte> bytes, byte separator)
    {
        int end = bytes.IndexOf(separator);
        var taken = end < 0 ? bytes : bytes[..end];
        bytes = end < 0 ? [] : bytes[(end + 1)..];
        return taken;
    }

    private static bool TryParseTimes(ReadOnlySpan<byte> times, out double onset, out double duration)
    {
        duration = 0;
        return TryParseSeconds(TakeUntil(ref times, DurationStart), out onset) &&
            (times.IsEmpty || (TryParseSeconds(times, out duration) && duration is >= 0 and <= FileLimits.Seconds));
    }

    private static bool TryParseSeconds(ReadOnlySpan<byte> text, out double seconds)
    {
        if (text.Contains((byte)','))
        {
            byte[] withPoint = text.ToArray();
            withPoint.AsSpan().Replace((byte)',', (byte)'.');
            text = withPoint;
        }

        text = text.Trim((byte)' ');
        return Utf8Parser.TryParse(text, out seconds, out int used) && used == text.Length && double.IsFinite(seconds);
    }

    private void AddTexts(ReadOnlySpan<byte> texts, double onset, double duration)
    {
        for (bool afterStamp = false; !texts.IsEmpty;)
        {
            var text = TakeUntil(ref texts, TextEnd);

            // Some recorders leave out the null between a record's time stamp and the list that follows it.
            if (afterStamp && text is [(byte)'+' or (byte)'-', ..] && !texts.IsEmpty &&
                TryParseTimes(text, out double next, out double length))
            {
                (onset, duration) = (next, length);
            }
            else if (!text.IsEmpty)
            {
                _annotations.Add(new(onset, duration, TextDecoding.Decode(text)));
            }

            afterStamp = text.IsEmpty;
            if (_annotations.Count > FileLimits.Annotations)
            {
                throw FileLimits.Exceeded(path, $"{FileLimits.Annotations} annotations");
            }
        }
    }
}
