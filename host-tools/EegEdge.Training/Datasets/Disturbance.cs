using System.Runtime.Intrinsics;
using EegEdge.Analysis.Signals;
using EegEdge.Core;

namespace EegEdge.Training.Datasets;

/// <summary>
/// A synthetic signal to add to a copy of a training clip. Most are artefacts: public recordings come from people who sit still,
/// while a wearer chews, walks and passes machines. Each copy always gets the same signal.
/// </summary>
internal sealed class Disturbance
{
    /// <summary>The length of the copy.</summary>
    public const int Epochs = 45;

    private const double Rate = Timing.StandardFrameRate;
    private const double JoltSeconds = 3.5;
    private const double SecondsBetweenJolts = 20;

    private readonly Random _random;
    private readonly Kind _kind;

    /// <summary>Microvolts on each channel.</summary>
    private readonly double[] _sizes;

    /// <summary>Radians on each channel. A brain rhythm reaches the electrodes at different times, and an artefact does not.</summary>
    private readonly double[] _lags;
    private readonly (double Position, double Speed)[] _resonators;
    private readonly double _harmonic;
    private readonly double _unsteadiness;
    private readonly double _hertz;
    private readonly double _onsetSeconds;
    private long _frame;
    private double _phase;
    private double _wander;
    private long _cycle;
    private double _blinkSize;

    /// <param name="copy">Which of the clip's copies this is.</param>
    /// <param name="neighbours">For each channel, the one on the other side of an electrode, or itself.</param>
    /// <param name="isSeizure">Asks for a synthetic seizure. Otherwise the kind is drawn.</param>
    public Disturbance(Clip clip, int copy, int[] neighbours, bool isSeizure = false)
    {
        _random = new(Crc32.Append(clip.Seed, [(byte)copy], 0, 1));

        // A rhythm laid over a seizure would teach that the artefact is the seizure.
        _kind = isSeizure ? Kind.PlainSeizure
            : clip.Seizures.Length > 0 ? Kind.Muscle
            : (Kind)_random.Next(Enum.GetValues<Kind>().Length);
        (_hertz, double size) = _kind switch
        {
            Kind.Interference => (Between(3, 12), Between(4, 35)),
            Kind.PlainSeizure => (Between(2.5, 8), Between(100, 500)),
            Kind.Whine => (Between(14, 35), Between(15, 150)),
            Kind.Blinks => (Between(2.5, 5), Between(60, 400)),
            Kind.Jolts => (Between(2, 6), Between(150, 800)),
            Kind.SlowWaves => (Between(0.7, 2.5), Between(20, 120)),
            Kind.LooseElectrode => (Between(1, 6), Between(30, 300)),
            _ => (Between(1, 2.5), Between(15, 150)),
        };
        int struck = _random.Next(neighbours.Length);
        bool isEverywhere = _kind == Kind.Blinks || _random.Next(2) == 0 || neighbours[struck] == struck;
        double ShareOf(int channel) => _kind switch
        {
            Kind.LooseElectrode => channel == struck ? 1 : channel == neighbours[struck] ? -1 : 0,
            _ when channel == struck => 1,
            _ => isEverywhere || channel == neighbours[struck] ? Between(0.4, 1) : Between(0.02, 0.3),
        };
        _sizes = [.. neighbours.Select((_, channel) => size * ShareOf(channel))];
        _lags = [.. neighbours.Select(_ => _kind == Kind.PlainSeizure ? 2 * _random.NextDouble() * _random.NextDouble() : 0)];
        _resonators = new (double, double)[neighbours.Length];
        _harmonic = _kind == Kind.PlainSeizure ? _random.NextDouble() / 2 : 0;
        _unsteadiness = _kind == Kind.Interference ? 0 : _random.NextDouble();
        _onsetSeconds = _random.NextDouble() * Math.Min(clip.Seconds, Epochs * Timing.EpochSeconds) / 2;
    }

    private enum Kind
    {
        /// <summary>A small steady tone, such as a machine's hum folded down by sampling.</summary>
        Interference,

        /// <summary>One electrode that swings alone, at a wandering pace.</summary>
        LooseElectrode,

        /// <summary>Steady fast noise.</summary>
        Muscle,

        /// <summary>The same in regular bursts.</summary>
        Chewing,

        /// <summary>Large, slow and irregular, like deep sleep or a swaying lead.</summary>
        SlowWaves,

        /// <summary>A rhythm larger and purer than most real seizures. Without it the classifier has no answer out there.</summary>
        PlainSeizure,

        /// <summary>Runs of quick blinks, with pauses between them.</summary>
        Blinks,

        /// <summary>A large fast tone, such as the harmonics of mains that a poor contact picks up.</summary>
        Whine,

        /// <summary>A few seconds of violent shaking, now and then.</summary>
        Jolts,
    }

    public bool IsSeizureAt(double seconds) => _kind == Kind.PlainSeizure && seconds >= _onsetSeconds;

    /// <summary>Changes the block's codes in place. Blocks must come in order.</summary>
    public void AddTo(CodeBlock block)
    {
        for (int n = 0; n < block.Count && _frame < Epochs * Timing.EpochSeconds * Rate; n++)
        {
            if (_frame++ < _onsetSeconds * Rate)
            {
                continue;
            }

            Advance();
            for (int channel = 0; channel < _sizes.Length; channel++)
            {
                var (group, lane) = Math.DivRem(channel, Vector128<int>.Count);
                ref var codes = ref block.Groups[group][n];
                codes = codes.WithElement(lane, codes[lane] + (int)(_sizes[channel] * Shape(channel) / Units.MicrovoltsPerCode));
            }
        }
    }

    private void Advance()
    {
        // The pace wanders by up to about a fifth, over about a second.
        _wander += (-_wander / Rate) + (0.06 * (_random.NextDouble() - 0.5));
        _phase += Math.Tau * _hertz / Rate * (1 + (_unsteadiness * _wander));
        if (_kind == Kind.Blinks && _phase / Math.Tau >= _cycle + 1)
        {
            _cycle++;
            bool hasBlink = _random.NextDouble() < 0.85 - (0.45 * _unsteadiness);
            _blinkSize = hasBlink ? Between(0.7, 1) : 0;
        }
    }

    private double Shape(int channel)
    {
        double phase = _phase + _lags[channel], wave = Math.Sin(phase);
        return _kind switch
        {
            Kind.Muscle => Noise(),
            Kind.Chewing => wave * (0.5 + (wave > 0 ? 2 * Noise() : 0)),
            Kind.Blinks => _blinkSize * Math.Pow(Math.Sin(phase / 2), 4),
            Kind.Whine => wave + (0.3 * Noise()),
            Kind.Jolts => wave * JoltEnvelope(),
            Kind.SlowWaves => NextSlowWave(ref _resonators[channel]),
            _ => wave + (_harmonic * Math.Sin(2 * phase)),
        };
    }

    private double JoltEnvelope()
    {
        double seconds = ((_frame / Rate) - _onsetSeconds) % SecondsBetweenJolts;
        return seconds < JoltSeconds ? Math.Sin(Math.PI * seconds / JoltSeconds) : 0;
    }

    /// <summary>Noise through a well-damped resonator, scaled to a standard deviation of about one.</summary>
    private double NextSlowWave(ref (double Position, double Speed) resonator)
    {
        double step = 2 * Math.PI * _hertz / Rate;
        resonator.Speed += (Math.Sqrt(2 * step) * Noise()) - (step * (resonator.Position + resonator.Speed));
        return resonator.Position += step * resonator.Speed;
    }

    /// <summary>White, with a standard deviation of one.</summary>
    private double Noise() => Math.Sqrt(12) * (_random.NextDouble() - 0.5);

    /// <summary>Even on a logarithmic scale.</summary>
    private double Between(double least, double most) => least * Math.Pow(most / least, _random.NextDouble());
}
