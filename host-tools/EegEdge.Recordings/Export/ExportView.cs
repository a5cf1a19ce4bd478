using EegEdge.Recordings.Selecting;

namespace EegEdge.Recordings.Export;

/// <summary>A recording as it is to be written: with the chosen channels alone, and with their units settled.</summary>
internal static class ExportView
{
    /// <param name="names">The signals to keep or derive; null for every sound channel.</param>
    public static Recording Of(Recording recording, IReadOnlyList<string>? names, List<string> warnings)
    {
        var finder = new ChannelFinder(recording.Channels);
        Channel?[] stored = names is null
            ? [.. recording.Channels.Where(channel => channel.Defect is null)]
            : [.. names.Select(name => finder.Find(name) is [{ Weight: 1, Channel: { Defect: null } channel }] ? channel : null)];
        if (stored.Contains(null))
        {
            var selection = recording.Select(names!);
            warnings.AddRange(selection.Warnings);
            Channel[] derived = [.. names!.Select((name, i) => new Channel(i, name, "uV", selection.Rate))];
            return With(selection.Recording, derived, _ => new DerivedSource(selection));
        }

        warnings.AddRange(recording.Warnings);
        Channel Copy(Channel? channel, int index) =>
            new(index, channel!.Label, ChannelUnits.Of(channel, recording), channel.Rate) { Origin = channel.Origin };

        Channel[] channels = [.. stored.Select(Copy)];
        warnings.AddRange(ChannelUnits.Warnings(recording, stored!));
        return With(recording, channels, chosen => recording.OpenSamples([.. chosen.Select(channel => stored[channel.Index]!)]));
    }

    private static Recording With(Recording recording, Channel[] channels, Func<IReadOnlyList<Channel>, ISampleSource> open) => new()
    {
        Path = recording.Path,
        Start = recording.Start,
        Annotations = recording.Annotations,
        Segments = channels.Length == 0 ? [] : recording.Segments,
        Origin = recording.Origin,
        Options = new() { Names = recording.Options.Names },
        Channels = channels,
        OpenSamples = open,
    };

    /// <summary>Every signal of a selection. They share a rate, so an export always asks for them together.</summary>
    private sealed class DerivedSource(Selection selection) : ISampleSource
    {
        private readonly SignalReader _reader = selection.OpenReader();
        private float[][] _block = [];
        private int _held;
        private int _next;

        public void Read(double[][] rows, int count)
        {
            for (int i = 0; i < count; i++, _next++)
            {
                if (_next == _held)
                {
                    Refill();
                }

                for (int row = 0; row < rows.Length; row++)
                {
                    // To the nanovolt, which is as far as single precision goes.
                    rows[row][i] = Math.Round(_block[row][_next], 3);
                }
            }
        }

        public void Dispose() => _reader.Dispose();

        private void Refill()
        {
            (_next, _held) = (0, _block.Length == 0 ? 0 : _reader.Read(_block));
            if (_held == 0)
            {
                _block = _reader.NewBlock(1024);
                _reader.NextSegment();
                _held = _reader.Read(_block);
            }
        }
    }
}
