using System;
using EegEdge.Core.Acquisition;
using EegEdge.Core.Detection;
using EegEdge.Core.Features;

namespace EegEdge.Core;

/// <summary>
/// From ADS1299 frames to a verdict every 2 s. Frames are only queued as they arrive; the work is done in
/// <see cref="Step"/>s short enough to run between two of them. Nothing is allocated after construction.
/// </summary>
public sealed class Pipeline
{
    // What _wiring holds for each channel: the byte offsets of its two inputs in a queued frame, and a bit for each of them.
    private const int PlusOffset = 0;
    private const int MinusOffset = 1;
    private const int InputMask = 2;
    private const int WiringPerChannel = 3;

    /// <summary>The firmware adds its frames here directly, which saves a call for each.</summary>
    internal readonly FrameQueue Queue;

    private readonly int[] _wiring;
    private readonly ChannelAnalyzer _analyzer;
    private readonly EpochJudge _judge;

    /// <summary>Each channel's last slice of codes. They are kept because lost frames are patched from them.</summary>
    private readonly int[][] _codes;

    private Phase _phase;
    private int _slices;
    private int _silentSlices;
    private int _lostFrames;
    private bool _followsSilence;
    private bool _isRailed;
    private bool _isRestarting;

    /// <param name="frameBytes">The length of a frame, status words included.</param>
    /// <param name="frameRate">250, or 200 on a 1.6384 MHz clock.</param>
    public Pipeline(Model model, Montage montage, int frameBytes, int frameRate)
    {
        if (frameRate is not (Timing.StandardFrameRate or Timing.SampleRate))
        {
            throw new ArgumentException("The frame rate must be 250 or 200.");
        }

        int channels = model.ChannelCount;
        if (montage.Count != channels || montage.FirstByte < 0 || montage.EndByte > frameBytes)
        {
            throw new ArgumentException("The montage was resolved for another model or frame.");
        }

        int framesPerSlice = frameRate / Timing.SlicesPerSecond;
        Queue = new FrameQueue(montage, framesPerSlice, QueuedSlices(model));
        _wiring = new int[channels * WiringPerChannel];
        _codes = new int[channels][];
        _analyzer = new ChannelAnalyzer(model.Settings, frameRate, channels);
        for (int i = 0; i < channels; i++)
        {
            _wiring[(i * WiringPerChannel) + PlusOffset] = montage.PackedOffset(montage.PlusInput(i));
            _wiring[(i * WiringPerChannel) + MinusOffset] = montage.PackedOffset(montage.MinusInput(i));
            _wiring[(i * WiringPerChannel) + InputMask] = montage.InputMask(i);
            _codes[i] = new int[framesPerSlice];
        }

        _judge = new EpochJudge(model);
    }

    private enum Phase
    {
        TakeSlice,
        Decode,
        Bridge,
        Condition,
        Analyze,
        BeginJudging,
        Judge,
        Restart,
        ResetChannel,
    }

    /// <summary>The latest epoch. Read it when <see cref="Step"/> says that it is ready.</summary>
    public EpochReport Report => _judge.Report;

    /// <summary>From -5 to 5, where 0 is the model as trained. Higher finds more seizures, and raises more false alarms.</summary>
    public int Sensitivity
    {
        get => _judge.Sensitivity;
        set => _judge.Sensitivity = value;
    }

    /// <summary>Slices are piling up, so other work should give way.</summary>
    internal bool IsBehind => Queue.Waiting > 2;

    /// <summary>The queue has dropped the slice that is being analysed.</summary>
    private bool IsSliceAbandoned => _isRestarting || Queue.EpochsGivenUp > 0;

    private Phase PhaseBetweenSlices => _isRestarting ? Phase.Restart : Phase.TakeSlice;

    /// <summary>Queues a copy of one frame, taken at gain 24.</summary>
    public void AddFrame(byte[] frame) => Queue.Add(frame);

    /// <summary>
    /// Accounts for frames that were never read, before the next is added. A gap of up to 450 ms is bridged. An epoch that
    /// a longer gap touches, or that holds three as long, is reported without a level.
    /// </summary>
    public void AddLostFrames(int frames) => Queue.AddLost(frames);

    /// <summary>Leaves out of the current epoch every channel that depends on these inputs, one bit each.</summary>
    public void MarkLeadOff(int inputMask) => Queue.MarkLeadOff(inputMask);

    /// <summary>Does the next short piece of work, if there is any.</summary>
    public StepResult Step()
    {
        switch (_phase)
        {
            case Phase.TakeSlice:
                if (Queue.EpochsGivenUp > 0)
                {
                    return ReportGivenUp();
                }

                if (Queue.Waiting == 0)
                {
                    return StepResult.Idle;
                }

                _followsSilence = _lostFrames == Bridging.Silent;
                _lostFrames = Queue.LostInOldest;
                _phase = Decode();
                break;
            case Phase.Decode:
                _phase = Decode();
                break;
            case Phase.Bridge:
                Bridge();
                _phase = Phase.Condition;
                break;
            case Phase.Condition:
                _analyzer.Accept(_codes[_analyzer.Channel], _isRailed);
                if (_followsSilence)
                {
                    _analyzer.Silence(Bridging.SettlingPairs);
                }

                _phase = Phase.Analyze;
                break;
            case Phase.Analyze:
                if (_analyzer.Step())
                {
                    _phase = ++_analyzer.Channel == _codes.Length ? FinishSlice() : Phase.Decode;
                }

                break;
            case Phase.BeginJudging:
                return BeginJudging();
            case Phase.Judge:
                if (_judge.Step())
                {
                    _phase = PhaseBetweenSlices;
                    return _isRestarting ? StepResult.Worked : StepResult.EpochReady;
                }

                break;
            case Phase.Restart:
                _isRestarting = false;
                _judge.Restart();
                BeginReset();
                break;
            default:
                _analyzer.Reset();
                _analyzer.Channel = (_analyzer.Channel + 1) % _codes.Length;
                _phase = _analyzer.Channel == 0 ? PhaseBetweenSlices : Phase.ResetChannel;
                break;
        }

        return StepResult.Worked;
    }

    /// <summary>
    /// Drops what is queued and any alarm, and keeps what was learnt of the wearer. The next frame begins epoch 0.
    /// Work in hand runs out over the next steps and reports nothing.
    /// </summary>
    internal void Restart()
    {
        Queue.Clear();
        _isRestarting = true;
        if (_phase == Phase.TakeSlice)
        {
            _phase = Phase.Restart;
        }
    }

    /// <summary>Room for the frames that arrive while a block, the end of an epoch and a bridged gap are worked off.</summary>
    private static int QueuedSlices(Model model) => model.ChannelCount > 4 || model.Settings.UsesMorphology ? 6 : 5;

    private Phase Decode()
    {
        int channel = _analyzer.Channel, at = channel * WiringPerChannel;
        int[] codes = _codes[channel];
        bool needsBridge = _followsSilence;
        if (_lostFrames != 0)
        {
            if (_lostFrames == Bridging.Silent)
            {
                _analyzer.Silence(ChannelAnalyzer.TracePerSlice);
                return Phase.Analyze;
            }

            Array.Copy(codes, _analyzer.Work.CodesBefore, codes.Length);
            needsBridge = true;
        }

        FrameQueue queue = Queue;
        _isRailed = DerivationDecoder.Decode(
            queue.Words, queue.Oldest, queue.WordsPerFrame, _wiring[at + PlusOffset], _wiring[at + MinusOffset], codes);
        return needsBridge ? Phase.Bridge : Phase.Condition;
    }

    private void Bridge()
    {
        int[] codes = _codes[_analyzer.Channel];
        Bridging.Patch(codes, _analyzer.Work.CodesBefore, _lostFrames);
        if (_followsSilence)
        {
            _analyzer.Prime(Bridging.Mean(codes));
        }
    }

    private Phase FinishSlice()
    {
        _analyzer.Channel = 0;
        if (IsSliceAbandoned)
        {
            return PhaseBetweenSlices;
        }

        Queue.DropOldest();
        _silentSlices += _lostFrames == Bridging.Silent ? 1 : 0;
        return ++_slices == Timing.SlicesPerEpoch ? Phase.BeginJudging : Phase.TakeSlice;
    }

    private StepResult BeginJudging()
    {
        _phase = PhaseBetweenSlices;
        if (IsSliceAbandoned)
        {
            return StepResult.Worked;
        }

        bool isMostlySilent = _silentSlices > Bridging.MostSilentSlices;
        int framesLost = Queue.TakeEpoch(out int leadOff);
        _slices = _silentSlices = 0;
        if (isMostlySilent)
        {
            _judge.GiveUp(EpochQuality.FramesLost, framesLost);
            return StepResult.EpochReady;
        }

        var qualities = Report.Channels;
        for (int i = 0; i < qualities.Length; i++)
        {
            bool isLoose = (leadOff & _wiring[(i * WiringPerChannel) + InputMask]) != 0;
            qualities[i] = isLoose ? ChannelQuality.LeadOff : _analyzer.QualityOf(i);
        }

        _judge.Begin(_analyzer.States, framesLost);
        _phase = Phase.Judge;
        return StepResult.Worked;
    }

    private StepResult ReportGivenUp()
    {
        if (Queue.EpochsEnded == 0)
        {
            return StepResult.Idle;
        }

        _judge.GiveUp(Queue.ReasonGivenUp, Queue.TakeEpoch(out _));
        BeginReset();
        return StepResult.EpochReady;
    }

    private void BeginReset()
    {
        _slices = _silentSlices = _lostFrames = 0;
        _phase = Phase.ResetChannel;
    }
}
