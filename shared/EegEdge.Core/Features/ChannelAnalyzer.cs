using System;
using EegEdge.Core.Dsp;

namespace EegEdge.Core.Features;

/// <summary>
/// One channel, from ADC codes to an epoch's features. Give it a slice with <see cref="Accept"/>, then call
/// <see cref="Step"/> until it is done. Channels share no state, so a desktop can run them side by side.
/// </summary>
internal sealed class ChannelAnalyzer(FrontEndSettings settings, int frameRate, Workspace work)
{
    public const int TracePerSlice = Timing.SamplesPerSlice / 2;

    /// <summary>The last epoch's features, indexed by <see cref="Feature"/>.</summary>
    public readonly int[] Features = new int[Feature.Count];

    private readonly Conditioner _conditioner = Conditioner.For(frameRate);
    private readonly WaveletBank _wavelets = new(settings);
    private readonly QualityMeter _quality = new();
    private readonly SlopeMeter _slopes = new();
    private readonly RhythmMeter _rhythm = new();
    private readonly WaveMeter? _denoisedWaves = settings.UsesWavelet ? new WaveMeter() : null;
    private readonly WaveMeter? _spikyWaves = settings.UsesMorphology ? new WaveMeter() : null;
    private readonly Occo? _occo = settings.UsesMorphology ? new Occo() : null;
    private readonly int[] _trace = new int[Timing.TracePerBlock];

    private Stage _stage;
    private int _traceFilled;
    private int _blocks;
    private bool _isPrimed;

    private enum Stage
    {
        SplitFinestLevel,
        SplitSecondLevel,
        MeasureFastSlope,
        SplitCoarseLevels,
        MergeCoarseLevels,
        MergeSecondLevel,
        MeasureDenoised,
        FindSpikyPart,
        MeasureSpikyPart,
        MeasureRhythm,
        FinishEpoch,
    }

    /// <summary>The last epoch's quality.</summary>
    public ChannelQuality Quality { get; private set; }

    /// <summary>Forgets the past. The next slice begins an epoch.</summary>
    public void Reset()
    {
        _wavelets.Reset();
        _quality.Reset();
        _slopes.Reset();
        _rhythm.Reset();
        _denoisedWaves?.Reset();
        _spikyWaves?.Reset();
        _occo?.Reset();
        _stage = Stage.SplitFinestLevel;
        _traceFilled = _blocks = 0;
        _isPrimed = false;
    }

    /// <summary>Starts the filter afresh, as if the input had always been this code.</summary>
    public void Prime(int code)
    {
        _conditioner.Prime(code);
        _isPrimed = true;
    }

    /// <summary>Zeroes the slice's first pairs of samples. Silencing them all takes the place of <see cref="Accept"/>.</summary>
    public void Silence(int pairs)
    {
        Array.Clear(_trace, _traceFilled, pairs);
        Array.Clear(work.Odd, _traceFilled, pairs);
    }

    /// <summary>Conditions one slice of codes.</summary>
    public void Accept(int[] codes, bool isRailed)
    {
        if (!_isPrimed)
        {
            Prime(codes[0]);
        }

        _quality.Inspect(codes, isRailed);
        _conditioner.Run(codes, 0, codes.Length, _trace, work.Odd, _traceFilled);
    }

    /// <returns>True when the slice needs no more work, and the workspace is free for another channel.</returns>
    public bool Step()
    {
        switch (_stage)
        {
            case Stage.SplitFinestLevel:
                int start = _traceFilled;
                _wavelets.Finest.Split(_trace, work.Odd, start, _traceFilled = start + TracePerSlice);
                if (start < Timing.TracePerBlock - TracePerSlice)
                {
                    return true;
                }

                _traceFilled = 0;
                _wavelets.SetThresholds();
                break;
            case Stage.SplitSecondLevel:
                _wavelets.SplitSecondLevel(_trace, work);
                break;
            case Stage.MeasureFastSlope:
                _rhythm.Add(_slopes.AddFast(work.A2));
                break;
            case Stage.SplitCoarseLevels:
                _wavelets.SplitCoarseLevels(work);
                break;
            case Stage.MergeCoarseLevels:
                _slopes.AddCoarse(work.A3);
                if (_denoisedWaves == null)
                {
                    _stage = Stage.FindSpikyPart;
                    return false;
                }

                _wavelets.MergeCoarseLevels(work);
                break;
            case Stage.MergeSecondLevel:
                _wavelets.MergeSecondLevel(work);
                break;
            case Stage.MeasureDenoised:
                if (!_denoisedWaves!.Step(work))
                {
                    return false;
                }

                if (_occo == null)
                {
                    return FinishBlock();
                }

                break;
            case Stage.FindSpikyPart:
                if (!_occo!.Step(_trace, work))
                {
                    return false;
                }

                break;
            case Stage.MeasureSpikyPart:
                return _spikyWaves!.Step(work) && FinishBlock();
            case Stage.MeasureRhythm:
                if (!_rhythm.Step(Features))
                {
                    return false;
                }

                break;
            default:
                FinishEpoch();
                return true;
        }

        _stage++;
        return false;
    }

    private bool FinishBlock()
    {
        bool endsEpoch = ++_blocks == Timing.SlicesPerEpoch / Timing.SlicesPerBlock;
        if (_blocks == QualityMeter.EarlyBlocks)
        {
            _quality.BeginEnding(_wavelets.Activity);
        }

        if (_wavelets.Finest.HasSaturated)
        {
            _conditioner.Discharge();
        }

        _stage = endsEpoch ? Stage.MeasureRhythm : Stage.SplitFinestLevel;
        return !endsEpoch;
    }

    private void FinishEpoch()
    {
        int activity = _wavelets.Activity;
        _wavelets.TakeBandAmplitudes(Features, Feature.D1);
        _slopes.TakeFeatures(Features);
        _denoisedWaves?.TakeFeatures(Features, Feature.Wavelet);
        _spikyWaves?.TakeFeatures(Features, Feature.Morphology);
        Quality = _quality.Take(Features, activity, _wavelets.Finest.HasSaturated);
        _wavelets.Finest.HasSaturated = false;
        _stage = Stage.SplitFinestLevel;
        _blocks = 0;
    }
}
