namespace EegEdge.Core.Tests;

/// <summary>A copy of a report, as text that can be compared.</summary>
internal sealed record Verdict(
    int Index, RiskLevel Level, int Score, bool IsAlarm, EpochQuality Quality, int FramesLost, string Channels, string Letters);

/// <summary>A pipeline on a four-input board that is wired in pairs, fed with synthetic signals.</summary>
internal sealed class Rig
{
    private readonly Pipeline _pipeline;
    private readonly int _rate;
    private readonly int[] _offsets;
    private int _frame;

    /// <param name="offsets">Where each input lies in a frame; by default they follow the status word.</param>
    public Rig(Model model = null, int rate = 250, int[] offsets = null)
    {
        model ??= SyntheticModel.Create();
        _rate = rate;
        _offsets = offsets ?? [3, 6, 9, 12];
        _pipeline = new(model, Montage.Resolve(model.Derivations, model.Derivations, _offsets, ""), _offsets.Max() + 3, rate);
    }

    /// <summary>Microvolts from the input and the time.</summary>
    public Func<int, double, double> Signal { get; set; } = Eeg(10);

    /// <summary>Whether frames arrive as SPI delivers them, in place of as bytes.</summary>
    public bool SendsWords { get; init; }

    public List<Verdict> Verdicts { get; } = [];

    public Pipeline Pipeline => _pipeline;

    public static int Code(double microvolts) =>
        (int)Math.Clamp(Math.Round(microvolts / Units.MicrovoltsPerCode), Units.SmallestCode, Units.LargestCode);

    /// <summary>A 9 Hz rhythm among weaker tones.</summary>
    public static Func<int, double, double> Eeg(double microvolts) => (input, time) =>
        microvolts * (Tone(9, time + input) + (0.4 * Tone(2.3, time + input)) + (0.3 * Tone(17.7, time)));

    public static double Tone(double hertz, double time) => Math.Sin(2 * Math.PI * hertz * time);

    public static byte[] Frame(IEnumerable<int> codes) => [0xC0, 0, 0, .. AdcCodes.ToBytes(codes)];

    public static ushort[] Words(byte[] frame) => [.. frame.Chunk(2).Select(pair => (ushort)(pair[0] | (pair.ElementAtOrDefault(1) << 8)))];

    /// <param name="stepsPerFrame">How much work the processor has time for.</param>
    public Rig Play(double seconds, double stepsPerFrame = 1000)
    {
        double credit = 0;
        for (int end = _frame + (int)Math.Round(seconds * _rate); _frame < end; _frame++)
        {
            byte[] frame = [.. Enumerable.Repeat((byte)0xC0, _offsets.Max() + 3)];
            foreach (var (input, offset) in _offsets.Index())
            {
                Frame([Code(Signal(input, (double)_frame / _rate))])[3..].CopyTo(frame, offset);
            }

            if (SendsWords)
            {
                _pipeline.Queue.Add(Words(frame));
            }
            else
            {
                _pipeline.AddFrame(frame);
            }

            credit += stepsPerFrame;
            Work((int)credit);
            credit %= 1;
        }

        return this;
    }

    public Rig Lose(int frames)
    {
        _frame += frames;
        _pipeline.AddLostFrames(frames);
        return this;
    }

    /// <summary>Restarts the pipeline, and the signal with it.</summary>
    public Rig Restart()
    {
        _frame = 0;
        _pipeline.Restart();
        Verdicts.Clear();
        return this;
    }

    public Rig Work(int steps = int.MaxValue)
    {
        for (StepResult result; steps-- > 0 && (result = _pipeline.Step()) != StepResult.Idle;)
        {
            if (result == StepResult.EpochReady)
            {
                var report = _pipeline.Report;
                var channels = Enumerable.Range(0, 4);
                Verdicts.Add(new(
                    report.Index, report.Level, report.Score, report.IsAlarm, report.Quality, report.FramesLost,
                    string.Join(' ', channels.Select(report.QualityOf)), string.Concat(channels.Select(report.CodeOf))));
            }
        }

        return this;
    }
}
