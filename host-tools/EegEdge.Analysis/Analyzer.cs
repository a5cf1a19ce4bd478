using EegEdge.Analysis.Measuring;
using EegEdge.Analysis.Signals;
using EegEdge.Core;
using EegEdge.Core.Detection;
using EegEdge.Core.Dsp;
using EegEdge.Recordings;

namespace EegEdge.Analysis;

/// <summary>Runs the device's pipeline over a recording, as a stream: memory does not grow with its length.</summary>
internal static class Analyzer
{
    /// <summary>A day of epochs takes about 40 MB. A longer recording is analysed afresh each time its epochs are read.</summary>
    private const double LongestKeptSeconds = 30 * 3600;

    /// <summary>After a gap this long, the wearer or the electrodes may have changed, and what was learnt of them is dropped.</summary>
    private const double LongestRememberedGapSeconds = 300;

    public static RecordingResult Analyze(
        Selection selection,
        Model model,
        int frameRate = Timing.StandardFrameRate,
        int sensitivity = 0,
        CancellationToken cancellation = default)
    {
        var recording = selection.Recording;
        var epochs = Judge(Measure(selection, model.Settings, frameRate: frameRate, cancellation: cancellation), model, sensitivity);
        var result = new RecordingResult(
            recording.Path,
            recording.DurationSeconds,
            model.Derivations,
            recording.RecordedSeconds <= LongestKeptSeconds ? epochs.ToList() : epochs,
            selection.Warnings,
            SegmentRun.In(selection).Sum(run => run.Gaps));
        if (result.MayHaveWrongUnit && UnitAdvice.For(selection) is { } advice)
        {
            result.Warn(advice);
        }

        return result;
    }

    /// <summary>The front end: every whole epoch's features. Short gaps are bridged, and no epoch spans a longer one.</summary>
    /// <param name="gain">Multiplies the signals, as another amplifier or scalp would.</param>
    /// <param name="alter">May change each block's codes before they are measured.</param>
    public static IEnumerable<EpochFeatures> Measure(
        Selection selection,
        FrontEndSettings settings,
        double gain = 1,
        int frameRate = Timing.StandardFrameRate,
        Action<CodeBlock>? alter = null,
        CancellationToken cancellation = default)
    {
        bool isLong = CodeBlocks.IsLong(selection);
        var runners = MeterRunner.For(selection.Count, settings, frameRate);
        var blocks = CodeBlocks.Read(selection, frameRate, gain).Select(block =>
        {
            alter?.Invoke(block);
            return block;
        });
        var batches = MeasureBlocks(blocks, runners, selection.Count, isLong, cancellation);
        return (isLong ? Prefetch.Ahead(batches) : batches).SelectMany(batch => batch);
    }

    /// <summary>The back end: codes, levels and alarms from features that were measured with the model's settings.</summary>
    public static IEnumerable<Epoch> Judge(IEnumerable<EpochFeatures> measured, Model model, int sensitivity = 0) =>
        Judge(measured, model, (judge, epoch) => Epoch.Of(judge.Report, epoch.Start), sensitivity);

    /// <param name="read">Takes what is wanted from the judge after each epoch.</param>
    public static IEnumerable<T> Judge<T>(
        IEnumerable<EpochFeatures> measured, Model model, Func<EpochJudge, EpochFeatures, T> read, int sensitivity = 0)
    {
        EpochJudge? judge = null;
        double lastEnd = 0;
        foreach (var epoch in measured)
        {
            if (judge is null || epoch.StartsSegment)
            {
                judge = JudgeAfterGap(judge, epoch.Start - lastEnd, model);
                judge.Sensitivity = sensitivity;
            }

            JudgeEpoch(judge, epoch);
            lastEnd = epoch.Start + Timing.EpochSeconds;
            yield return read(judge, epoch);
        }
    }

    /// <summary>A device would have reported the gap as unjudged epochs, so an alarm outlasts a brief one here too.</summary>
    private static EpochJudge JudgeAfterGap(EpochJudge? judge, double gapSeconds, Model model)
    {
        if (judge is null || gapSeconds > LongestRememberedGapSeconds)
        {
            return new(model);
        }

        // Time that does not move on joins two clips of one wearer.
        if (gapSeconds <= 0)
        {
            judge.Restart();
        }

        for (double left = gapSeconds; left > 0; left -= Timing.EpochSeconds)
        {
            judge.GiveUp(EpochQuality.FramesLost, framesLost: 0);
        }

        return judge;
    }

    private static void JudgeEpoch(EpochJudge judge, EpochFeatures epoch)
    {
        if (epoch.IsMostlyBridged)
        {
            judge.GiveUp(EpochQuality.FramesLost, epoch.FramesBridged);
            return;
        }

        epoch.Channels.CopyTo(judge.Report.Channels, 0);
        judge.Begin(epoch.Features, epoch.FramesBridged);
        while (!judge.Step())
        {
        }
    }

    private static IEnumerable<EpochFeatures[]> MeasureBlocks(
        IEnumerable<CodeBlock> blocks, MeterRunner[] runners, int channels, bool inParallel, CancellationToken cancellation)
    {
        long index = 0;
        var flaws = new Dictionary<long, EpochFlaws>();
        foreach (var block in blocks)
        {
            cancellation.ThrowIfCancellationRequested();
            if (inParallel && runners.Length > 1)
            {
                Parallel.ForEach(runners, runner => runner.Run(block));
            }
            else
            {
                Array.ForEach(runners, runner => runner.Run(block));
            }

            if (block.StartsSegment)
            {
                index = 0;
                flaws.Clear();
            }

            foreach (var flaw in block.Flaws)
            {
                flaws.Add(flaw.Epoch, flaw);
            }

            var batch = new EpochFeatures[runners[0].EpochCount];
            for (int i = 0; i < batch.Length; i++)
            {
                double start = block.Segment.Start + ((index + i) * Timing.EpochSeconds);
                batch[i] = new(start, index + i == 0, new int[channels][], new ChannelQuality[channels]);
            }

            Array.ForEach(runners, runner => runner.CopyTo(batch));
            for (int i = 0; i < batch.Length; i++, index++)
            {
                batch[i] = flaws.Remove(index, out var flaw) ? flaw.ApplyTo(batch[i]) : batch[i];
            }

            yield return batch;
        }
    }
}
