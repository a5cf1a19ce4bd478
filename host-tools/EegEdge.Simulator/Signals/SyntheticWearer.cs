using System.Numerics;
using EegEdge.Core;
using EegEdge.Firmware.Configuration;
using EegEdge.Simulator.Chip;

namespace EegEdge.Simulator.Signals;

/// <summary>
/// Made-up scalp EEG: pink background, alpha at the back, blinks at the front, and a seizure that starts over the left temple,
/// grows, slows and spreads, all on top of electrode offsets and mains hum. It is for showing and testing, never for training.
/// </summary>
public sealed class SyntheticWearer
{
    private const double AlphaHertz = 10;
    private const double MainsHertz = 50;
    private const double BlinkInterval = 1.7;

    private readonly WearerScript _script;
    private readonly Random _random;
    private readonly double _step;
    private readonly Dictionary<string, Electrode> _electrodes;
    private long _sample;
    private double _alphaPhase;
    private double _seizurePhase;

    private SyntheticWearer(IEnumerable<string> names, WearerScript script, double rate, int seed)
    {
        (_script, _random, _step) = (script, new Random(seed), 1 / rate);
        _electrodes = names.Distinct()
            .ToDictionary(name => name, name => new Electrode(ScalpPosition.Of(name), new Random(_random.Next()), _step));
    }

    /// <summary>Endless frames for a board's inputs, in ADC codes. The array is reused.</summary>
    public static IEnumerable<int[]> Frames(DeviceSettings board, WearerScript script, int seed = 1)
    {
        int[] codes = new int[board.InputCount];
        foreach (double[] microvolts in Microvolts(board.Electrodes, board.Reference, script, board.SampleRate, seed))
        {
            for (int i = 0; i < codes.Length; i++)
            {
                codes[i] = (int)Math.Round(microvolts[i] / Units.MicrovoltsPerCode);
            }

            yield return codes;
        }
    }

    /// <summary>Endless samples of pairs such as F7-T7, or of single electrodes against the reference. The array is reused.</summary>
    public static IEnumerable<double[]> Microvolts(
        IEnumerable<string> signals, string reference, WearerScript script, double rate, int seed = 1)
    {
        InputWiring[] wiring = [.. signals.Select(name => InputWiring.Of(name, reference))];
        var wearer = new SyntheticWearer(wiring.SelectMany(input => new[] { input.Positive, input.Negative }), script, rate, seed);
        var pins =
            Array.ConvertAll(wiring, input => (Positive: wearer._electrodes[input.Positive], Negative: wearer._electrodes[input.Negative]));
        double[] values = new double[pins.Length];
        while (true)
        {
            wearer.Advance();
            for (int i = 0; i < pins.Length; i++)
            {
                values[i] = pins[i].Positive.Microvolts - pins[i].Negative.Microvolts;
            }

            yield return values;
        }
    }

    /// <summary>0 before <paramref name="from"/> and 1 after <paramref name="to"/>, and smooth between.</summary>
    private static double Ramp(double value, double from, double to)
    {
        double x = Math.Clamp((value - from) / (to - from), 0, 1);
        return x * x * (3 - (2 * x));
    }

    private static double Bump(double distance, double width) => Math.Exp(-distance * distance / (2 * width * width));

    /// <summary>One cycle of a seizure rhythm: a slow wave, and a spike that grows as the seizure goes on.</summary>
    private static double SpikeAndWave(double cycles, double spikiness) =>
        Math.Sin(Math.Tau * cycles) + (0.3 * Math.Sin((2 * Math.Tau * cycles) + 1))
            - (spikiness * Bump(cycles - Math.Floor(cycles) - 0.8, 0.05));

    private void Advance()
    {
        double time = _sample++ * _step;
        var (scene, elapsed) = _script.At(time);
        double progress = elapsed / scene.Seconds;
        double seizure = scene.Activity == Activity.Seizure ? Ramp(elapsed, -1.5, 9) * Ramp(scene.Seconds - elapsed, 0, 2) : 0;
        double suppression = scene.Activity == Activity.Recovering ? 1 - progress : 0;
        double blink = scene.Activity == Activity.Blinking ? Bump((elapsed % BlinkInterval) - 0.6, 0.07) : 0;

        // Alpha waxes and wanes, and opening the eyes blocks most of it.
        double alphaShare = scene.Activity switch
        {
            Activity.Resting => 1,
            Activity.Blinking => 0.3,
            Activity.Recovering => progress * progress,
            _ => 0,
        };
        double alpha = alphaShare * (0.65 + (0.35 * Math.Sin(Math.Tau * 0.37 * time)));
        _alphaPhase += _step * (AlphaHertz + (2 * _random.NextGaussian()));
        _seizurePhase += _step * (6 - (3.5 * Math.Sqrt(progress)) + _random.NextGaussian());

        double mains = Math.Sin(Math.Tau * MainsHertz * time);
        foreach (var electrode in _electrodes.Values)
        {
            var place = electrode.Position;
            double rhythm = seizure == 0 ? 0
                : 190 * seizure * Bump(Vector2.Distance(place, new(-1, 0)), 0.5 + (2 * Ramp(elapsed, 1, 10)))
                    * SpikeAndWave(_seizurePhase + (0.4 * place.Y) + (0.15 * place.X), 1.5 * Ramp(elapsed, 3, 14));
            electrode.Microvolts = electrode.Offset + (electrode.Hum * mains) + rhythm
                + (electrode.NextBackground() * (1 + (2 * seizure) - (0.4 * suppression)))
                + (26 * alpha * Bump(place.Y + 1, 0.7) * Math.Sin(Math.Tau * (_alphaPhase + (0.2 * place.Y))))
                + (220 * blink * Bump(place.Y - 1.2, 0.4));
        }
    }

    private sealed class Electrode(Vector2 position, Random random, double step)
    {
        // Noise through low-pass filters a factor of four apart sums to a spectrum near 1/f.
        private static readonly (double Hertz, double Microvolts)[] Bands = [(0.5, 8), (2, 6), (8, 3.5), (32, 1.5)];

        private readonly double[] _levels = new double[Bands.Length];
        private readonly double[] _decays = [.. Bands.Select(band => Math.Exp(-Math.Tau * band.Hertz * step))];

        public Vector2 Position { get; } = position;

        public double Offset { get; } = 4000 * random.NextGaussian();

        public double Hum { get; } = 15 * random.NextDouble();

        public double Microvolts { get; set; }

        public double NextBackground()
        {
            double sum = 0;
            for (int i = 0; i < _levels.Length; i++)
            {
                // Uniform draws are cheap, and the filter makes them nearly Gaussian.
                double draw = (random.NextDouble() - 0.5) * Math.Sqrt(12 * (1 - (_decays[i] * _decays[i])));
                sum += _levels[i] = (_decays[i] * _levels[i]) + (Bands[i].Microvolts * draw);
            }

            return sum;
        }
    }
}
