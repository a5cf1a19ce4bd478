using System.Numerics.Tensors;

namespace EegEdge.Studies.Signals;

/// <summary>
/// An orthogonal discrete wavelet transform with symmetric edges. Its coefficients, and their order, are those of
/// PyWavelets' wavedec and waverec.
/// </summary>
internal sealed class OrthogonalWavelet
{
    public static readonly OrthogonalWavelet Haar = new("haar", [0.7071067811865476, 0.7071067811865476]);

    public static readonly OrthogonalWavelet Db2 =
        new("db2", [0.48296291314453416, 0.8365163037378079, 0.2241438680420134, -0.12940952255126037]);

    public static readonly OrthogonalWavelet Db4 = new("db4",
    [
        0.2303778133088965, 0.7148465705529157, 0.6308807679298589, -0.027983769416859854,
        -0.18703481171909309, 0.030841381835560764, 0.0328830116668852, -0.010597401785069032,
    ]);

    public static readonly OrthogonalWavelet Sym8 = new("sym8",
    [
        0.0018899503327594609, -0.0003029205147213668, -0.01495225833704823, 0.003808752013890615,
        0.049137179673607506, -0.027219029917056003, -0.05194583810770904, 0.3644418948353314,
        0.7771857517005235, 0.4813596512583722, -0.061273359067658524, -0.1432942383508097,
        0.007607487324917605, 0.03169508781149298, -0.0005421323317911481, -0.0033824159510061256,
    ]);

    public static readonly IReadOnlyList<OrthogonalWavelet> All = [Haar, Db2, Db4, Sym8];

    private readonly double[] _lowPass;
    private readonly double[] _highPass;

    private OrthogonalWavelet(string name, double[] lowPass)
    {
        Name = name;
        _lowPass = lowPass;
        _highPass = [.. lowPass.Select((_, tap) => (tap % 2 == 0 ? 1 : -1) * lowPass[^(tap + 1)])];
    }

    public string Name { get; }

    /// <summary>The names of the bands that <see cref="Decompose"/> gives: A4, D4, D3, D2 and D1 for four levels.</summary>
    public static string[] BandNames(int levels) => [$"A{levels}", .. Enumerable.Range(0, levels).Select(band => $"D{levels - band}")];

    /// <summary>The last approximation, then the details from coarse to fine.</summary>
    public double[][] Decompose(double[] signal, int levels)
    {
        double[][] bands = new double[levels + 1][];
        bands[0] = signal;
        for (int band = levels; band > 0; band--)
        {
            (bands[0], bands[band]) = Split(bands[0]);
        }

        return bands;
    }

    /// <summary>The signal of <paramref name="length"/> samples that has these bands.</summary>
    public double[] Rebuild(double[][] bands, int length)
    {
        double[] signal = bands[0];
        for (int band = 1; band < bands.Length; band++)
        {
            signal = Merge(signal, bands[band], band + 1 < bands.Length ? bands[band + 1].Length : length);
        }

        return signal;
    }

    // Both directions keep even and odd samples apart, so that each tap is one vector operation over the whole band.
    private (double[] Approximation, double[] Detail) Split(double[] signal)
    {
        int taps = _lowPass.Length, count = (signal.Length + taps - 1) / 2;
        double[] approximation = new double[count], detail = new double[count], samples = new double[count + (taps / 2) - 1];
        for (int phase = 0; phase < 2; phase++)
        {
            for (int i = 0; i < samples.Length; i++)
            {
                samples[i] = signal[Mirror((2 * i) + phase + 2 - taps, signal.Length)];
            }

            for (int tap = phase; tap < taps; tap += 2)
            {
                TensorPrimitives.MultiplyAdd(samples.AsSpan(tap / 2, count), _lowPass[tap], approximation, approximation);
                TensorPrimitives.MultiplyAdd(samples.AsSpan(tap / 2, count), _highPass[tap], detail, detail);
            }
        }

        return (approximation, detail);
    }

    private double[] Merge(double[] approximation, double[] detail, int length)
    {
        int taps = _lowPass.Length;
        double[] signal = new double[length], samples = new double[(length + 1) / 2];
        for (int phase = 0; phase < 2; phase++)
        {
            Array.Clear(samples);
            for (int tap = phase; tap < taps; tap += 2)
            {
                int first = (taps - 1 - tap) / 2;
                TensorPrimitives.MultiplyAdd(approximation.AsSpan(first, samples.Length), _lowPass[tap], samples, samples);
                TensorPrimitives.MultiplyAdd(detail.AsSpan(first, samples.Length), _highPass[tap], samples, samples);
            }

            for (int i = phase; i < length; i += 2)
            {
                signal[i] = samples[i / 2];
            }
        }

        return signal;
    }

    private static int Mirror(int index, int length)
    {
        while (index < 0 || index >= length)
        {
            index = index < 0 ? -1 - index : (2 * length) - 1 - index;
        }

        return index;
    }
}
