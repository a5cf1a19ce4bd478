using System;
using EegEdge.Core.Dsp;

namespace EegEdge.Core.Features;

/// <summary>
/// From a channel's ADC codes to an epoch's features. Give it a slice with <see cref="Accept"/>, then call <see cref="Step"/>
/// until it is done. Between slices it may turn to another channel: the kernels keep nothing but in the <see cref="ChannelState"/>.
/// </summary>
internal sealed class ChannelAnalyzer
{
    public const int TracePerSlice = Timing.SamplesPerSlice / 2;
    public const int StateLength = 4;

    private const int TraceFilled = ChannelState.Progress;
    private const int Blocks = ChannelState.Progress + 1;
    private const int IsPrimed = ChannelState.Progress + 2;
    private const int LastQuality = ChannelState.Progress + 3;

    /// <summary>Each channel's state. Between epochs it begins with the last one's features, indexed by <see cref="Feature"/>.</summary>
    public readonly int[][] States;

    /// <summary>Free for the caller between slices.</summary>
    public readonly Workspace Work = new();

    /// <summary>The channel in hand. A field, because it changes in every slice and a property costs a call.</summary>
    public int Channel;

    private readonly Conditioner _conditioner;
    private readonly WaveletBank _wavelets;
    private readonly WaveMeter _waves = new();
    private readonly RhythmMeter _rhythm = new();
    private readonly bool _denoises;

    /// <summary>One for each channel; null without morphology.</summary>
    private readonly SpikyPart[]? _spikyParts;

    private Stage _stage;

    public ChannelAnalyzer(FrontEndSettings settings, int frameRate, int channels = 1)
    {
        _conditioner = Conditioner.For(frameRate);
        _wavelets = new WaveletBank(settings, Work);
        _denoises = settings.UsesWavelet;
        _spikyParts = settings.UsesMorphology ? new SpikyPart[channels] : null;
        States = new int[channels][];
        for (int i = 0; i < channels; i++)
        {
            States[i] = new int[ChannelState.Length];
            if (_spikyParts != null)
            {
                _spikyParts[i] = new SpikyPart();
            }
        }
    }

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
    public ChannelQuality QualityOf(int channel) => (ChannelQuality)States[channel][LastQuality];

    /// <summary>A copy of the features of the epoch that the last slice ended.</summary>
    public int[] CopyFeatures()
    {
        int[] features = new int[Feature.Count];
        Array.Copy(States[Channel], features, features.Length);
        return features;
    }

    /// <summary>Forgets the channel's past. Its next slice begins an epoch.</summary>
    public void Reset()
    {
        Array.Clear(States[Channel], 0, ChannelState.Length);
        _spikyParts?[Channel].Reset();
    }

    /// <summary>Starts the filter afresh, as if the input had always been this code.</summary>
    public void Prime(int code)
    {
        int[] state = States[Channel];
        Conditioner.Prime(state, code);
        state[IsPrimed] = 1;
    }

    /// <summary>Zeroes the slice's first pairs of samples. Silencing them all takes the place of <see cref="Accept"/>.</summary>
    public void Silence(int pairs)
    {
        int[] state = States[Channel];
        Array.Clear(state, state[TraceFilled], pairs);
        Array.Clear(Work.Odd, state[TraceFilled], pairs);
    }

    /// <summary>Conditions one slice of codes.</summary>
    public void Accept(int[] codes, bool isRailed)
    {
        int[] state = States[Channel];
        if (state[IsPrimed] == 0)
        {
            Prime(codes[0]);
        }

        QualityMeter.Inspect(state, codes, isRailed);
        _conditioner.Run(state, codes, Work.Odd, state[TraceFilled]);
    }

    /// <returns>True when the slice needs no more work, and another channel may have its turn.</returns>
    public bool Step()
    {
        int[] state = States[Channel];
        switch (_stage)
        {
            case Stage.SplitFinestLevel:
                int start = state[TraceFilled], end = start + TracePerSlice;
                _wavelets.Finest.Split(state, Work.Odd, start, end);
                if (end < Timing.TracePerBlock)
                {
                    state[TraceFilled] = end;
                    return true;
                }

                state[TraceFilled] = 0;
                _ = _wavelets.SetThresholds(state);
                break;
            case Stage.SplitSecondLevel:
                _wavelets.Level2.Split(state, signal: state, Work.A2);
                break;
            case Stage.MeasureFastSlope:
                state[RhythmMeter.BlockBits + state[Blocks]] = SlopeMeter.AddFast(state, Work.A2);
                break;
            case Stage.SplitCoarseLevels:
                _wavelets.SplitCoarseLevels(state, Work);
                break;
            case Stage.MergeCoarseLevels:
                SlopeMeter.AddCoarse(state, Work.A3);
                if (!_denoises)
                {
                    _stage = Stage.FindSpikyPart;
                    return false;
                }

                _wavelets.MergeCoarseLevels(state, Work);
                break;
            case Stage.MergeSecondLevel:
                _wavelets.Level2.Merge(state, Work.A2, Work.Signal);
                break;
            case Stage.MeasureDenoised:
                if (!_waves.Step(state, Work))
                {
                    return false;
                }

                if (_spikyParts == null)
                {
                    return FinishBlock(state);
                }

                break;
            case Stage.FindSpikyPart:
                if (!_spikyParts![Channel].Filter.Step(state, Work))
                {
                    return false;
                }

                break;
            case Stage.MeasureSpikyPart:
                return _waves.Step(_spikyParts![Channel].Waves, Work) && FinishBlock(state);
            case Stage.MeasureRhythm:
                if (!_rhythm.Step(state, features: state))
                {
                    return false;
                }

                break;
            default:
                FinishEpoch(state);
                return true;
        }

        _stage++;
        return false;
    }

    private bool FinishBlock(int[] state)
    {
        int blocks = ++state[Blocks];
        if (blocks == QualityMeter.EarlyBlocks)
        {
            QualityMeter.BeginEnding(state, _wavelets.Activity(state));
        }

        if (state[FinestLevel.HasSaturated] != 0)
        {
            Conditioner.Discharge(state);
        }

        if (blocks < Timing.SlicesPerEpoch / Timing.SlicesPerBlock)
        {
            _stage = Stage.SplitFinestLevel;
            return true;
        }

        // The features take the trace's place, and a front end that is not in use must leave zeros.
        Array.Clear(state, 0, Feature.Count);
        _stage = Stage.MeasureRhythm;
        return false;
    }

    private void FinishEpoch(int[] state)
    {
        int[] features = state;
        int activity = _wavelets.Activity(state);
        _wavelets.TakeBandAmplitudes(state, features, Feature.D1);
        SlopeMeter.TakeFeatures(state, features);
        if (_denoises)
        {
            WaveMeter.TakeFeatures(state, features, Feature.Wavelet);
        }

        if (_spikyParts != null)
        {
            WaveMeter.TakeFeatures(_spikyParts[Channel].Waves, features, Feature.Morphology);
        }

        state[LastQuality] = (int)QualityMeter.Take(state, features, activity);
        state[Blocks] = 0;
        _stage = Stage.SplitFinestLevel;
    }
}
