using System;
using EegEdge.Core.Acquisition;
using EegEdge.Core.Detection;
using EegEdge.Core.Dsp;
using EegEdge.Core.Features;

namespace EegEdge.Core;

/// <summary>
/// From ADS1299 frames to a verdict every 2 s. Frames are only queued as they arrive; the work is done in
/// <see cref="Step"/>s short enough to run between two of them. Nothing is allocated after construction.
/// </summary>
public sealed class Pipeline
{
    private readonly Montage _montage;
    private readonly FrameQueue _queue;
    private readonly PackedSlice _slice;
    private readonly DerivationDecoder[] _decoders;
    private readonly ChannelAnalyzer[] _channels;
    private readonly int[][] _features;
    private readonly int[] _codes;
    private readonly EpochJudge _judge;

    private Phase _phase;
    private int _channel;
    private int _slices;
    private bool _isRailed;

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

        var work = new Workspace();
        _montage = montage;
        _codes = new int[frameRate / Timing.SlicesPerSecond];
        _queue = new FrameQueue(montage.FirstByte, montage.EndByte, _codes.Length);
        _slice = new PackedSlice(_codes.Length, montage.EndByte - montage.FirstByte);
        _decoders = new DerivationDecoder[channels];
        _channels = new ChannelAnalyzer[channels];
        _features = new int[channels][];
        for (int i = 0; i < channels; i++)
        {
            _decoders[i] = new DerivationDecoder(montage, i);
            _channels[i] = new ChannelAnalyzer(model.Settings, frameRate, work);
            _features[i] = _channels[i].Features;
        }

        _judge = new EpochJudge(model);
    }

    private enum Phase
    {
        TakeSlice,
        Decode,
        Condition,
        Analyze,
        BeginJudging,
        Judge,
        Reset,
    }

    /// <summary>The latest epoch. Read it when <see cref="Step"/> says that it is ready.</summary>
    public EpochReport Report => _judge.Report;

    /// <summary>From -5 to 5, where 0 is the model as trained. Higher finds more seizures, and raises more false alarms.</summary>
    public int Sensitivity
    {
        get => _judge.Sensitivity;
        set => _judge.Sensitivity = value;
    }

    /// <summary>Queues a copy of one frame, taken at gain 24.</summary>
    public void AddFrame(byte[] frame) => _queue.Add(frame);

    /// <summary>
    /// Accounts for frames that were never read, before the next is added. Up to 100 ms an epoch are bridged; an epoch that
    /// loses more is reported without a level.
    /// </summary>
    public void AddLostFrames(int frames)
    {
        if (frames > 0)
        {
            _queue.AddLost(frames);
        }
    }

    /// <summary>Leaves out of the current epoch every channel that depends on these inputs, one bit each.</summary>
    public void MarkLeadOff(int inputMask) => _queue.MarkLeadOff(inputMask);

    public StepResult Step()
    {
        switch (_phase)
        {
            case Phase.TakeSlice:
                if (_queue.EpochsGivenUp > 0)
                {
                    return ReportGivenUp();
                }

                if (_queue.Waiting == 0)
                {
                    return StepResult.Idle;
                }

                _queue.TakeSlice(_slice);
                goto case Phase.Decode;
            case Phase.Decode:
                _isRailed = _decoders[_channel].Decode(_slice, _codes);
                _phase = Phase.Condition;
                break;
            case Phase.Condition:
                _channels[_channel].Accept(_codes, _isRailed);
                _phase = Phase.Analyze;
                break;
            case Phase.Analyze:
                if (_channels[_channel].Step())
                {
                    _phase = ++_channel == _channels.Length ? FinishSlice() : Phase.Decode;
                }

                break;
            case Phase.BeginJudging:
                _phase = BeginJudging();
                break;
            case Phase.Judge:
                if (_judge.Step())
                {
                    _phase = Phase.TakeSlice;
                    return StepResult.EpochReady;
                }

                break;
            default:
                _channels[_channel].Reset();
                _channel = (_channel + 1) % _channels.Length;
                _phase = _channel == 0 ? Phase.TakeSlice : Phase.Reset;
                break;
        }

        return StepResult.Worked;
    }

    private Phase FinishSlice()
    {
        _channel = 0;
        return ++_slices == Timing.SlicesPerEpoch ? Phase.BeginJudging : Phase.TakeSlice;
    }

    private Phase BeginJudging()
    {
        if (_queue.EpochsGivenUp > 0)
        {
            return Phase.TakeSlice;
        }

        _slices = 0;
        int framesLost = _queue.TakeEpoch(out int leadOff);
        var qualities = Report.Channels;
        for (int i = 0; i < qualities.Length; i++)
        {
            qualities[i] = leadOff != 0 && (leadOff & _montage.InputMask(i)) != 0 ? ChannelQuality.LeadOff : _channels[i].Quality;
        }

        _judge.Begin(_features, framesLost);
        return Phase.Judge;
    }

    private StepResult ReportGivenUp()
    {
        if (!_queue.HasEndedEpoch)
        {
            return StepResult.Idle;
        }

        _judge.GiveUp(_queue.ReasonGivenUp, _queue.TakeEpoch(out _));
        _slices = 0;
        _phase = Phase.Reset;
        return StepResult.EpochReady;
    }
}
