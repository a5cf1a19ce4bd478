using System.Runtime.Intrinsics;
using EegEdge.Analysis.Signals;
using EegEdge.Core;

namespace EegEdge.Training.Datasets;

/// <summary>
/// A synthetic artefact to add to a copy of a training clip. Public recordings come from people who sit still, while a wearer
/// chews, walks and passes machines. Each clip always gets the same artefact.
/// </summary>
internal sealed class Disturbance
{
    /// <summary>The length of the copy.</summary>
    public const int Epochs = 45;

    private const double Rate = Timing.StandardFrameRate;

    private readonly Random _random;
    private readonly Artefact _artefact;

    /// <summary>Microvolts on each channel.</summary>
    private readonly double[] _sizes;
    private readonly double _hertz;
    private readonly double _onsetSeconds;
    private long _frame;
    private double _phase;
    private double _wander;

    /// <param name="neighbours">For each channel, the one on the other side of an electrode, or itself.</param>
    public Disturbance(Clip clip, int[] neighbours)
    {
        _random = new(clip.Seed);

        // A rhythm laid over a seizure would teach that the artefact is the seizure.
        _artefact = clip.Seizures.Length > 0 ? Artefact.Muscle : (Artefact)_random.Next(Enum.GetValues<Artefact>().Length);
        (_hertz, double size) = _artefact switch
        {
            Artefact.Interference => (Between(3, 12), Between(4, 25)),
            Artefact.LooseElectrode => (Between(1, 6), Between(30, 300)),
            _ => (Between(1, 2.5), Between(15, 150)),
        };
        int struck = _random.Next(neighbours.Length);
        double ShareOfElectrode(int channel) => channel == struck ? 1 : channel == neighbours[struck] ? -1 : 0;
        _sizes = [.. neighbours.Select((_, i) => size * (_artefact == Artefact.LooseElectrode ? ShareOfElectrode(i) : Between(0.3, 1)))];
        _onsetSeconds = _random.NextDouble() * Math.Min(clip.Seconds, Epochs * Timing.EpochSeconds) / 2;
    }

    private enum Artefact
    {
        /// <summary>A small steady tone, such as a machine's hum folded down by sampling.</summary>
        Interference,

        /// <summary>One electrode that swings alone, at a wandering pace.</summary>
        LooseElectrode,

        /// <summary>Steady fast noise.</summary>
        Muscle,

        /// <summary>The same in regular bursts.</summary>
        Chewing,
    }

    /// <summary>Changes the block's codes in place. Blocks must come in order.</summary>
    public void AddTo(CodeBlock block)
    {
        for (int n = 0; n < block.Count && _frame < Epochs * Timing.EpochSeconds * Rate; n++)
        {
            if (_frame++ < _onsetSeconds * Rate)
            {
                continue;
            }

            // The pace wanders by about a fifth, over about a second.
            _wander += (-_wander / Rate) + (0.06 * (_random.NextDouble() - 0.5));
            _phase += 2 * Math.PI * _hertz / Rate * (_artefact == Artefact.Interference ? 1 : 1 + _wander);
            double wave = Math.Sin(_phase);
            for (int channel = 0; channel < _sizes.Length; channel++)
            {
                var (group, lane) = Math.DivRem(channel, Vector128<int>.Count);
                ref var codes = ref block.Groups[group][n];
                codes = codes.WithElement(lane, codes[lane] + (int)(_sizes[channel] * Shape(wave) / Units.MicrovoltsPerCode));
            }
        }
    }

    private double Shape(double wave) => _artefact switch
    {
        Artefact.Muscle => Noise(),
        Artefact.Chewing => (Math.Max(0, 2 * wave) * Noise()) + (wave / 2),
        _ => wave,
    };

    /// <summary>White, with a standard deviation of one.</summary>
    private double Noise() => Math.Sqrt(12) * (_random.NextDouble() - 0.5);

    /// <summary>Even on a logarithmic scale.</summary>
    private double Between(double least, double most) => least * Math.Pow(most / least, _random.NextDouble());
}
