using EegEdge.Core;
using EegEdge.Firmware.Adc;
using EegEdge.Firmware.Bookkeeping;
using EegEdge.Firmware.Configuration;
using EegEdge.Firmware.Hardware;
using EegEdge.Firmware.Link;
using EegEdge.Firmware.Loading;
using EegEdge.Protocol;

namespace EegEdge.Firmware.SelfTesting;

/// <summary>One run of the self-test: the model, the chip, the processor, and then the loop at work.</summary>
internal sealed class SelfTestRunner
{
    // Below this, a step of 1,500 instructions outlasts a frame.
    private const int LowestKiloInstructionsPerSecond = 375;

    // The rest is for the classifier, which the trial leaves out, and for listeners.
    private const int HighestLoadPercent = 85;

    private readonly Board _board;
    private readonly ActiveModel _model;
    private readonly Sampler _sampler;
    private readonly Timekeeper _time;
    private readonly SelfTestSummary _results;
    private readonly int _knownAnswer;
    private ChipCheck? _chip;
    private Stage _stage;
    private Reason _hardwareFault;

    /// <param name="knownAnswer">What <see cref="KnownAnswer"/> measured before the model took up the heap.</param>
    public SelfTestRunner(
        Board board, DeviceSettings settings, ActiveModel model, int knownAnswer, Sampler sampler, Timekeeper time, Outbox outbox)
    {
        _board = board;
        _model = model;
        _knownAnswer = knownAnswer;
        _sampler = sampler;
        _time = time;
        _results = new SelfTestSummary(outbox);

        bool isWhole = model.Problem == null && !model.IsFallback;
        _ = _results.Measure("model", isWhole ? model.Length : 0, "bytes", 1, int.MaxValue);
        Caution = model.IsFallback ? Reason.ModelDamaged : Reason.None;
        _chip = new ChipCheck(sampler, settings, _results);
    }

    private enum Stage
    {
        Chip,
        KnownAnswer,
        Speed,
        BeginLoad,
        AwaitLoad,
        Heap,
        Done,
    }

    public bool IsDone => _stage == Stage.Done;

    /// <summary>The failure so far, if any, that rules out judging.</summary>
    public Reason Fault => _hardwareFault == Reason.None && _model.Problem != null ? Reason.NoModel : _hardwareFault;

    /// <summary>A failure that leaves the device able to judge, but keeps it from saying OK.</summary>
    public Reason Caution { get; private set; }

    /// <summary>Not null while the loop must run the pipeline for the load item.</summary>
    public LoadTrial? Trial { get; private set; }

    /// <summary>Takes the frame that the sampler has just read.</summary>
    public void AddFrame()
    {
        _chip?.AddFrame();
        Trial?.Feed.Add(_sampler);
    }

    /// <summary>Call when the pipeline reports the trial's epoch.</summary>
    public void EndTrial(EpochReport report) => ReportLoad(Trial!.Finish(report, _board.Clock.Microseconds()));

    /// <returns>False if it has to wait for the chip.</returns>
    public bool Step()
    {
        switch (_stage)
        {
            case Stage.Chip:
                return StepChip(_chip!);
            case Stage.KnownAnswer:
                bool isRight =
                    _results.Measure("pipeline", _knownAnswer, "uV", KnownAnswer.LowestMicrovolts, KnownAnswer.HighestMicrovolts);
                _hardwareFault = isRight || _hardwareFault != Reason.None ? _hardwareFault : Reason.SelfTest;
                break;
            case Stage.Speed:
                long speed = SpeedMeter.Measure(_board.Clock);
                Advise(_results.Measure("speed", speed, "kIL/s", LowestKiloInstructionsPerSecond, int.MaxValue), Reason.Overload);
                break;
            case Stage.BeginLoad:
                BeginLoad();
                return true;
            case Stage.AwaitLoad:
                return WatchTrial();
            default:
                long free = _model.Ballast == null ? _board.Heap.FreeBytes() : _model.SpareBytes;
                Advise(_results.Measure("heap", free, "bytes", RawStream.LeastFreeBytes, int.MaxValue), Reason.SelfTest);
                _results.Close();
                break;
        }

        _stage++;
        return true;
    }

    private bool StepChip(ChipCheck chip)
    {
        bool worked = chip.Step();
        _hardwareFault = chip.Fault;
        if (chip.IsDone)
        {
            _chip = null;
            _stage++;
        }

        return worked;
    }

    private void BeginLoad()
    {
        if (Fault == Reason.None)
        {
            Trial = new LoadTrial(_model.Pipeline!, _sampler, _time);
            _stage = Stage.AwaitLoad;
        }
        else
        {
            DoWithoutTrial();
        }
    }

    private bool WatchTrial()
    {
        Trial!.Tick();
        _hardwareFault = _sampler.Fault;
        if (_hardwareFault == Reason.None)
        {
            return false;
        }

        _results.Fail("load");
        EndLoad();
        return true;
    }

    private void DoWithoutTrial()
    {
        if (_hardwareFault == Reason.Overload)
        {
            ReportLoad(LoadTrial.Overloaded);
        }
        else
        {
            _results.Skip("load");
            EndLoad();
        }
    }

    private void ReportLoad(long percent)
    {
        Advise(_results.Measure("load", percent, "%", 0, HighestLoadPercent), Reason.Overload);
        EndLoad();
    }

    private void EndLoad()
    {
        _sampler.Stop();
        Trial = null;
        _stage = Stage.Heap;
    }

    private void Advise(bool passed, Reason reason) => Caution = passed || Caution != Reason.None ? Caution : reason;
}
