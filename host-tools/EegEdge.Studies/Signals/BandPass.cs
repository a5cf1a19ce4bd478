namespace EegEdge.Studies.Signals;

/// <summary>Fourth-order Butterworth high-pass and low-pass filters, run forward and backward so that nothing is delayed.</summary>
internal sealed class BandPass(double lowHertz, double highHertz, double rate)
{
    private static readonly double[] Dampings = [Math.Cos(Math.PI / 8), Math.Cos(3 * Math.PI / 8)];

    private readonly Section[] _sections =
    [
        .. Dampings.Select(damping => Section.Of(lowHertz / rate, damping, isHighPass: true)),
        .. Dampings.Select(damping => Section.Of(highHertz / rate, damping, isHighPass: false)),
    ];

    public double[] Apply(double[] signal)
    {
        // The filters settle on a copy of the signal turned about each end point.
        int margin = signal.Length - 1;
        double[] padded = new double[signal.Length + (2 * margin)];
        signal.CopyTo(padded, margin);
        for (int i = 1; i <= margin; i++)
        {
            padded[margin - i] = (2 * signal[0]) - signal[i];
            padded[(2 * margin) + i] = (2 * signal[margin]) - signal[margin - i];
        }

        for (int pass = 0; pass < 2; pass++)
        {
            double offset = padded[0];
            padded = Array.ConvertAll(padded, x => x - offset);
            Array.ForEach(_sections, section => section.Filter(padded));
            Array.Reverse(padded);
        }

        return padded[margin..^margin];
    }

    /// <summary>A biquad whose third forward coefficient equals its first.</summary>
    private readonly record struct Section(double B0, double B1, double A1, double A2)
    {
        public static Section Of(double cyclesPerSample, double damping, bool isHighPass)
        {
            var (sine, cosine) = Math.SinCos(2 * Math.PI * cyclesPerSample);
            double a0 = 1 + (sine * damping), b1 = (isHighPass ? -1 : 1) - cosine;
            return new Section(Math.Abs(b1) / 2 / a0, b1 / a0, -2 * cosine / a0, (2 - a0) / a0);
        }

        public void Filter(double[] samples)
        {
            double first = 0, second = 0;
            for (int i = 0; i < samples.Length; i++)
            {
                double x = samples[i], y = (B0 * x) + first;
                first = (B1 * x) - (A1 * y) + second;
                second = (B0 * x) - (A2 * y);
                samples[i] = y;
            }
        }
    }
}
