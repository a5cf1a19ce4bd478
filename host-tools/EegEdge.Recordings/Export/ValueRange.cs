using EegEdge.Recordings.Edf;

namespace EegEdge.Recordings.Export;

/// <summary>The values that a channel takes, and the calibration that stores them best.</summary>
internal sealed class ValueRange
{
    private const double FinestGrid = 1e6;

    private double _least = double.PositiveInfinity;
    private double _most = double.NegativeInfinity;

    // A power of ten that makes every value whole, as it does for a table's decimals.
    private double _grid = 1;

    public double Magnitude => _least > _most ? 0 : Math.Max(Math.Abs(_least), Math.Abs(_most));

    /// <summary>One pass over the recording for each of its rates. The result is in the order of its channels.</summary>
    public static ValueRange[] Measure(Recording recording)
    {
        ValueRange[] ranges = [.. recording.Channels.Select(_ => new ValueRange())];
        foreach (var channels in recording.Channels.GroupBy(channel => channel.Rate))
        {
            using var group = new RateGroup(recording, channels, length: 1024);
            for (long left = recording.Segments.Sum(segment => segment.SampleCount(channels.Key)); left > 0;)
            {
                int count = group.Read(left);
                left -= count;
                foreach (var (channel, row) in group.Channels.Zip(group.Rows))
                {
                    ranges[channel.Index].Add(row.AsSpan(0, count));
                }
            }
        }

        return ranges;
    }

    /// <summary>Loses nothing where it can: by the signal's own calibration, or else on the values' decimal grid.</summary>
    public EdfSignal Calibrate(EdfSignal signal, bool isBdf, out bool isExact)
    {
        int largest = EdfSignal.LargestCode(isBdf), round = isBdf ? 8_000_000 : 32_000;
        isExact = true;
        if (Holds(signal, largest))
        {
            return signal;
        }

        if (_grid <= FinestGrid && Magnitude * _grid < round)
        {
            return signal.Spanning(round, round / _grid);
        }

        // The margin keeps the extremes off the rails, where they would look like clipping.
        isExact = false;
        double margin = Math.Max((_most - _least) / 1000, 1e-6);
        return signal.Spanning(largest, 0) with
        {
            PhysicalMinimum = EdfNumber.Round(Math.Max(_least - margin, -EdfNumber.Largest), MidpointRounding.ToNegativeInfinity),
            PhysicalMaximum = EdfNumber.Round(Math.Min(_most + margin, EdfNumber.Largest), MidpointRounding.ToPositiveInfinity),
        };
    }

    private bool Holds(EdfSignal signal, int largestCode)
    {
        bool Covers(double value) =>
            Math.Round((value - signal.Offset) / signal.Gain) is var code && code >= signal.DigitalMinimum && code <= signal.DigitalMaximum;
        bool IsCode(double code) => double.IsInteger(code) && code >= -largestCode - 1 && code <= largestCode;

        return signal.IsCalibrated && IsCode(signal.DigitalMinimum) && IsCode(signal.DigitalMaximum) && Covers(_least) && Covers(_most) &&
            EdfNumber.Fits(signal.PhysicalMinimum) && EdfNumber.Fits(signal.PhysicalMaximum);
    }

    private void Add(ReadOnlySpan<double> values)
    {
        foreach (double value in values)
        {
            _least = value < _least ? value : _least;
            _most = value > _most ? value : _most;
            while (_grid <= FinestGrid && Math.Abs((value * _grid) - Math.Round(value * _grid)) > 1e-8 * _grid)
            {
                _grid *= 10;
            }
        }
    }
}
