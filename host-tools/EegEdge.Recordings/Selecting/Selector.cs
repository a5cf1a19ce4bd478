using static EegEdge.IO.Wording;

namespace EegEdge.Recordings.Selecting;

/// <summary>Finds the signals of one selection, and checks that they can be read together in microvolts.</summary>
internal sealed class Selector(Recording recording)
{
    private readonly List<string> _warnings = [.. recording.Warnings];
    private readonly List<string> _withoutUnit = [];
    private readonly SettingNames _settings = recording.Options.Names;

    public Selection Select(IReadOnlyList<string> wanted, IReadOnlyList<string>? standIns)
    {
        ArgumentOutOfRangeException.ThrowIfZero(wanted.Count);
        var names = standIns is { Count: > 0 } ? standIns : wanted;
        if (names.Count != wanted.Count)
        {
            throw Refusal(
                $"needs {Count(wanted.Count, "signal")} to feed {List(wanted)}, but {_settings.Channels} names {names.Count}; " +
                "give one for each");
        }

        if (recording.Channels.Count == 0)
        {
            throw Refusal("holds annotations and no signals; give the recording that it belongs to");
        }

        var finder = new ChannelFinder(recording.Channels);
        var signals = new ChannelTerm[names.Count][];
        for (int i = 0; i < signals.Length; i++)
        {
            ChannelTerm[] terms = finder.Find(names[i]) ?? throw Missing(names.Where(name => finder.Find(name) is null), wanted);
            signals[i] = Array.ConvertAll(terms, term => new ChannelTerm(term.Channel, term.Weight * MicrovoltsPerUnit(term.Channel)));
        }

        CheckRates(signals);
        if (_withoutUnit.Count > 0)
        {
            _warnings.Add(VoltageUnit.Assumption(_withoutUnit, _settings));
        }

        var used = signals.SelectMany(terms => terms).Select(term => term.Channel).Distinct();
        return new Selection(recording.WithoutBlanks(recording, used), signals, _warnings);
    }

    private double MicrovoltsPerUnit(Channel channel)
    {
        if (channel.Defect is not null)
        {
            throw Refusal(
                $"cannot give {Quote(channel.Label)}, because {channel.Defect}; choose another signal with {_settings.Channels}");
        }

        double? stated = VoltageUnit.Microvolts(channel.Unit);
        if (recording.Options.Unit is { } unit)
        {
            double given = VoltageUnit.Microvolts(unit)!.Value;
            if (stated is not null && stated != given)
            {
                _warnings.AddOnce($"The file's unit is {Quote(channel.Unit)}, but {_settings.Unit} replaces it with {unit}.");
            }

            return given;
        }

        if (channel.Unit.Length == 0)
        {
            _withoutUnit.Add(channel.Label);
            return 1;
        }

        return stated ?? throw Refusal(
            $"gives the unit of {Quote(channel.Label)} as {Quote(channel.Unit)}, which is no known voltage; " +
            $"state it with {_settings.Unit} ({VoltageUnit.Choices}){_settings.Example(_settings.Unit, "uV")}");
    }

    private void CheckRates(ChannelTerm[][] signals)
    {
        var first = signals[0][0].Channel;
        if (signals.SelectMany(terms => terms).FirstOrDefault(term => term.Channel.Rate != first.Rate) is { Channel: var other })
        {
            throw Refusal(
                $"holds {Quote(first.Label)} at {Number(first.Rate)} Hz and {Quote(other.Label)} at {Number(other.Rate)} Hz; " +
                $"choose signals of one rate with {_settings.Channels}");
        }
    }

    private InvalidDataException Missing(IEnumerable<string> missing, IReadOnlyList<string> wanted)
    {
        string[] labels = [.. recording.Channels.Where(channel => channel.Defect is null).Select(channel => channel.Label)];
        string example = labels.Length == 0 ? "A,B" : string.Join(',', wanted.Select((_, i) => labels[i % labels.Length]));
        return Refusal(
            $"has no {List(missing)} (it has {List(recording.Channels.Select(channel => channel.Label))}); " +
            $"say which signals feed {List(wanted)} by label, number or A-B{_settings.Example(_settings.Channels, $"\"{example}\"")}");
    }

    private InvalidDataException Refusal(string predicate) => new($"{recording.Path} {predicate}.");
}
