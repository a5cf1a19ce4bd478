using System;
using EegEdge.Core.Features;
using EegEdge.Core.Models;

namespace EegEdge.Core.Detection;

/// <summary>Turns every channel's features into an epoch's report, in short steps.</summary>
internal sealed class EpochJudge
{
    /// <summary>After five minutes without EEG the electrodes may sit elsewhere, or on someone else.</summary>
    private const int EpochsToForget = 150;

    private readonly CodeConverter _converter;
    private readonly SvdLevel _svdLevel;
    private readonly Classifier _classifier;
    private readonly AlarmRule _alarm;
    private readonly int _codedFeatures;
    private readonly byte[] _noLetters;

    private int[][] _features;
    private int _channel;
    private int _goodChannels;
    private int _unjudgedEpochs;

    public EpochJudge(Model model)
    {
        Report = new EpochReport(model.ChannelCount);
        _converter = new CodeConverter(model.CodeScales);
        _svdLevel = new SvdLevel(model.ChannelCount);
        _classifier = new Classifier(model.Weights, model.ChannelCount);
        _alarm = new AlarmRule(model.Alarm);
        _codedFeatures = Feature.Coded(model.Settings);
        _features = new int[0][];
        _noLetters = new byte[Report.Letters.Length];
        for (int i = 0; i < _noLetters.Length; i++)
        {
            _noLetters[i] = CodeConverter.NoLetter;
        }
    }

    public EpochReport Report { get; }

    /// <summary>What the classifier was given for the last epoch that was judged.</summary>
    public int[] Inputs => _classifier.Pool.Inputs;

    /// <inheritdoc cref="Pipeline.Sensitivity"/>
    public int Sensitivity
    {
        get => _alarm.EdgeShift / AlarmSettings.ScorePerStep;
        set => _alarm.EdgeShift = FixedMath.Saturate(value, AlarmSettings.MostSteps) * AlarmSettings.ScorePerStep;
    }

    /// <summary>At least half of the channels must carry EEG.</summary>
    public static bool CanJudge(int goodChannels, int channels) => goodChannels * 2 >= channels;

    /// <summary>Starts on an epoch whose channel qualities the caller has put in the report.</summary>
    public void Begin(int[][] features, int framesLost)
    {
        Open(framesLost);
        _features = features;
        _channel = _goodChannels = 0;
    }

    /// <returns>True once the report is complete.</returns>
    public bool Step()
    {
        int channels = _features.Length;
        if (_channel < channels)
        {
            Encode(_channel++);
            return false;
        }

        if (_channel == channels)
        {
            _channel++;
            return BeginClassifying();
        }

        if (!_classifier.Step(_features, Report.Channels))
        {
            return false;
        }

        _alarm.Judge(_classifier.Score, Report);
        if (Report.IsAlarm)
        {
            // The baseline learns nothing during an alarm, so a long seizure cannot silence itself.
            _classifier.Pool.Baseline?.DropRecent();
        }

        return true;
    }

    /// <summary>Completes the report of an epoch that was not analysed.</summary>
    public void GiveUp(EpochQuality reason, int framesLost)
    {
        Open(framesLost);
        Array.Clear(Report.Channels, 0, Report.Channels.Length);
        Decline(reason);
    }

    /// <summary>Counts from epoch 0 again, with no alarm and no recent past. What was learnt of the wearer stays.</summary>
    public void Restart()
    {
        Report.Index = -1;
        Report.IsAlarm = Report.IsUrgent = false;
        _svdLevel.Reset();
        _alarm.Reset();
    }

    private void Open(int framesLost)
    {
        var report = Report;
        report.Index++;
        report.FramesLost = framesLost;
        report.Level = report.SvdLevel = RiskLevel.Unknown;
        report.Score = 0;
        Array.Copy(_noLetters, report.Letters, _noLetters.Length);
    }

    private void Encode(int channel)
    {
        if (Report.Channels[channel] != ChannelQuality.Good)
        {
            _svdLevel.LeaveOut(channel);
            return;
        }

        _goodChannels++;
        _svdLevel.Add(channel, _converter.Encode(_features[channel], _codedFeatures, Report.Letters, channel * CodeConverter.WordLength));
    }

    private bool BeginClassifying()
    {
        if (!CanJudge(_goodChannels, _features.Length))
        {
            Decline(EpochQuality.NoSignal);
            return true;
        }

        if (!_alarm.Admit(Report.FramesLost))
        {
            Decline(EpochQuality.FramesLost);
            return true;
        }

        Report.Quality = _goodChannels == _features.Length ? EpochQuality.Good : EpochQuality.Partial;
        Report.SvdLevel = _svdLevel.Take();
        _unjudgedEpochs = 0;
        return false;
    }

    private void Decline(EpochQuality reason)
    {
        if (_unjudgedEpochs < EpochsToForget && ++_unjudgedEpochs == EpochsToForget)
        {
            _classifier.Pool.Baseline?.Forget();
            _classifier.Pool.HasContext = false;
        }

        Report.Quality = reason;
        _svdLevel.Reset();
        _alarm.Skip(Report);
    }
}
