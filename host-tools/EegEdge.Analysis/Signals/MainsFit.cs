namespace EegEdge.Analysis.Signals;

/// <summary>The 50 and 60 Hz waves in a few samples of each signal, by least squares. The samples need not be evenly spaced.</summary>
internal sealed class MainsFit
{
    /// <summary>A constant, then the cosine and sine of each mains frequency.</summary>
    private const int Terms = 5;

    /// <summary>Holds a term near zero when too few samples decide it.</summary>
    private const double Ridge = 0.02;

    private static readonly double[] Frequencies = [50, 60];

    private readonly double _rate;

    /// <summary>The normal equations: a row for each term, which ends with a right-hand side for each signal.</summary>
    private readonly double[][] _rows;

    /// <param name="places">Each sample's number.</param>
    /// <param name="signals">A list for each signal, in step with the places.</param>
    public MainsFit(List<long> places, List<float>[] signals, int first, int end, double rate)
    {
        _rate = rate;
        _rows = [.. Enumerable.Range(0, Terms).Select(_ => new double[Terms + signals.Length])];
        double[] sample = new double[Terms + signals.Length];
        for (int i = first; i < end; i++)
        {
            Centre += (double)places[i] / (end - first);
            FillTerms(places[i], sample);
            for (int signal = 0; signal < signals.Length; signal++)
            {
                sample[Terms + signal] = signals[signal][i];
            }

            for (int term = 0; term < Terms; term++)
            {
                AddTo(_rows[term], sample, sample[term]);
            }
        }

        Solve();
    }

    /// <summary>The mean place of the samples.</summary>
    public double Centre { get; }

    /// <summary>One signal's mains at a place, in its own unit.</summary>
    public double At(int signal, long place)
    {
        Span<double> terms = stackalloc double[Terms];
        FillTerms(place, terms);
        double sum = 0;
        for (int term = 1; term < Terms; term++)
        {
            sum += terms[term] * _rows[term][Terms + signal];
        }

        return sum;
    }

    private static void AddTo(double[] row, double[] other, double weight)
    {
        for (int i = 0; i < row.Length; i++)
        {
            row[i] += other[i] * weight;
        }
    }

    private void FillTerms(long place, Span<double> terms)
    {
        terms[0] = 1;
        for (int i = 0; i < Frequencies.Length; i++)
        {
            // Mains that the rate cannot hold would be looked for among the EEG's own frequencies.
            bool isHeld = 2 * Frequencies[i] <= _rate;
            (terms[1 + (2 * i)], terms[2 + (2 * i)]) = isHeld ? double.SinCosPi(2 * Frequencies[i] * place / _rate) : (0, 0);
        }
    }

    /// <summary>Gauss-Jordan elimination. The ridge makes the matrix positive definite, so it needs no pivoting.</summary>
    private void Solve()
    {
        for (int term = 1; term < Terms; term++)
        {
            _rows[term][term] += Ridge;
        }

        for (int term = 0; term < Terms; term++)
        {
            double[] pivot = _rows[term];
            AddTo(pivot, pivot, (1 / pivot[term]) - 1);
            foreach (double[] row in _rows.Where(row => row != pivot))
            {
                AddTo(row, pivot, -row[term]);
            }
        }
    }
}
