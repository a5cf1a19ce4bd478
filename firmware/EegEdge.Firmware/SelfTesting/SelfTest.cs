using EegEdge.Core;
using EegEdge.Firmware.Adc;
using EegEdge.Firmware.Configuration;
using EegEdge.Firmware.Hardware;
using EegEdge.Firmware.Link;
using EegEdge.Firmware.Monitoring;
using EegEdge.Protocol;

namespace EegEdge.Firmware.SelfTesting;

/// <summary>One run of the self-test: the model, the chip, and then, with conversions stopped, the processor.</summary>
internal sealed class SelfTest
{
    // Below this, a step of 1,500 instructions outlasts a frame.
    private const int LowestKiloInstructionsPerSecond = 375;

    private const int HighestLoadPercent = 97;

    private const int LeastFreeBytes = 8192;

    private readonly Board _board;
    private readonly DeviceSettings _settings;
    private readonly ActiveModel _model;
    private readonly Outbox _outbox;
    private readonly TestSummary _results;
    private LoadTrial? _trial;
    private Stage _stage;
    private bool _answerIsWrong;

    public SelfTest(Board board, DeviceSettings settings, ActiveModel model, Sampler sampler, Outbox outbox)
    {
        _board = board;
        _settings = settings;
        _model = model;
        _outbox = outbox;
        _results = new TestSummary(outbox);
        bool isWhole = model.Problem == null && !model.IsFallback;
        _ = _results.Measure("model", isWhole ? model.Length : 0, "bytes", 1, int.MaxValue);
        Caution = model.IsFallback ? Reason.ModelDamaged : Reason.None;
        Chip = new ChipTests(sampler, settings, _results);
    }

    private enum Stage
    {
        Chip,
        KnownAnswer,
        Speed,
        Load,
        Heap,
        Done,
    }

    public ChipTests Chip { get; }

    public bool IsDone => _stage == Stage.Done;

    /// <summary>The failure so far, if any, that rules out judging.</summary>
    public Reason Fault =>
        Chip.Fault != Reason.None ? Chip.Fault
        : _answerIsWrong ? Reason.SelfTest
        : _model.Problem != null ? Reason.NoModel
        : Reason.None;

    /// <summary>A failure that leaves the device able to judge, but keeps it from saying OK.</summary>
    public Reason Caution { get; private set; }

    /// <summary>A fresh pipeline, once the test is done and if there is a model. The free heap is measured with it in place.</summary>
    public Pipeline? Pipeline { get; private set; }

    /// <returns>False if it has to wait for the chip.</returns>
    public bool Step()
    {
        switch (_stage)
        {
            case Stage.Chip when !Chip.IsDone:
                return Chip.Step();
            case Stage.KnownAnswer:
                int answer = KnownAnswer.Measure(_settings.SampleRate);
                _answerIsWrong = !_results.Measure("pipeline", answer, "uV", KnownAnswer.LowestMicrovolts, KnownAnswer.HighestMicrovolts);
                break;
            case Stage.Speed:
                long speed = LoadTrial.MeasureSpeed(_board.Clock);
                Advise(_results.Measure("speed", speed, "kIL/s", LowestKiloInstructionsPerSecond, int.MaxValue), Reason.Overload);
                Pipeline? pipeline = _model.NewPipeline(_settings);
                _trial = pipeline == null ? null : new LoadTrial(pipeline, _settings, _board.Clock, speed);
                break;
            case Stage.Load when _trial == null:
                _results.Skip("load");
                break;
            case Stage.Load:
                if (!_trial.Step())
                {
                    return true;
                }

                Advise(_results.Measure("load", _trial.Percent, "%", 0, HighestLoadPercent), Reason.Overload);
                _trial = null;
                break;
            case Stage.Heap:
                Pipeline = _model.NewPipeline(_settings);
                Advise(_results.Measure("heap", _board.Heap.FreeBytes(), "bytes", LeastFreeBytes, int.MaxValue), Reason.SelfTest);
                _outbox.Post(_results);
                break;
        }

        _stage++;
        return true;
    }

    private void Advise(bool passed, Reason reason) => Caution = passed || Caution != Reason.None ? Caution : reason;
}
