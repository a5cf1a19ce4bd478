using EegEdge.Firmware.Adc;
using EegEdge.Firmware.Configuration;
using EegEdge.Protocol;

namespace EegEdge.Firmware.SelfTesting;

/// <summary>The self-test's items that need the chip. It listens to the test signal, shorted inputs and then the electrodes.</summary>
internal sealed class ChipCheck
{
    // The test signal swings 3.75 mV ± 2% with a period of 128 frames; shorted inputs give at most 1.6 µV (datasheet 7.5).
    private const int LowestSwingMicrovolts = 3550;
    private const int HighestSwingMicrovolts = 3950;
    private const int TestPeriod = 128;
    private const int PeriodTolerance = 4;
    private const int MostTestFrames = 3 * TestPeriod;
    private const int NoiseFrames = 250;
    private const int MostNoiseNanovolts = 4000;
    private const int LeadOffFrames = 25;
    private const int MostRateFrames = 750;
    private const int RateTolerancePercent = 3;

    private readonly Sampler _sampler;
    private readonly DeviceSettings _settings;
    private readonly SelfTestSummary _results;
    private readonly int[] _offsets;
    private SignalMeter _meter;
    private Item _item;

    public ChipCheck(Sampler sampler, DeviceSettings settings, SelfTestSummary results)
    {
        _sampler = sampler;
        _settings = settings;
        _results = results;
        _offsets = FrameLayout.InputOffsets(settings, sampler.Inputs.Used);
        _meter = new SignalMeter(_offsets);
        sampler.Clock.Recalibrate();
        sampler.Start(InputSource.TestSignal);
    }

    private enum Item
    {
        ChipId,
        Registers,
        SampleRate,
        TestAmplitude,
        TestPeriod,
        Noise,
        LeadOff,
        Done,
    }

    public bool IsDone => _item == Item.Done;

    /// <summary>The first failure that rules out monitoring. A loose electrode does not: the epochs name it while it lasts.</summary>
    public Reason Fault { get; private set; }

    public void AddFrame() => _meter.Add(_sampler.Frame, _sampler.Clock.Number);

    /// <summary>Decides the next item if its frames are in; false if it has to wait.</summary>
    public bool Step()
    {
        Reason chipFault = _sampler.Fault;
        if (chipFault != Reason.None)
        {
            _sampler.Stop();
            DecideWithoutChip(chipFault);
        }
        else if (HasEnoughFrames())
        {
            Decide();
        }
        else
        {
            return false;
        }

        _item++;
        return true;
    }

    private bool HasEnoughFrames() => _item switch
    {
        Item.ChipId or Item.Registers => _sampler.IsConverting,
        Item.SampleRate => _sampler.Clock.IsCalibrated || _meter.Frames >= MostRateFrames,
        Item.TestAmplitude => _meter.Period > 0 || _meter.Frames >= MostTestFrames,
        Item.Noise => _meter.Frames >= NoiseFrames,
        Item.LeadOff => _meter.Frames >= LeadOffFrames,
        _ => true,
    };

    private void Decide()
    {
        switch (_item)
        {
            case Item.ChipId:
                Require(_sampler.Chip.Part, "", _sampler.Chip.ExpectedPart, _sampler.Chip.ExpectedPart);
                break;
            case Item.Registers:
                Require(_sampler.RegisterMismatches, "mismatches", 0, 0);
                break;
            case Item.TestAmplitude:
                _sampler.Stop();
                Require(_meter.Range(LowestSwingMicrovolts * 1000) / 1000, "uV", LowestSwingMicrovolts, HighestSwingMicrovolts);
                break;
            case Item.TestPeriod:
                Require(_meter.Period, "frames", TestPeriod - PeriodTolerance, TestPeriod + PeriodTolerance);
                Listen(InputSource.Shorted);
                break;
            case Item.Noise:
                _sampler.Stop();
                Require(_meter.Range(1), "nV", 1, MostNoiseNanovolts);
                Listen(InputSource.Electrodes);
                break;
            case Item.SampleRate:
                DecideSampleRate();
                break;
            case Item.LeadOff when _settings.LeadOffEnabled:
                _sampler.Stop();
                _ = _results.Measure(Name(), Bits.Count(_sampler.LeadOff & _sampler.Inputs.Worn), "inputs", 0, 0);
                break;
            default:
                _sampler.Stop();
                _results.Skip(Name());
                break;
        }
    }

    private void DecideSampleRate()
    {
        FrameClock clock = _sampler.Clock;
        int percent = _settings.SampleRate * 10;
        int rate = clock.IsCalibrated ? clock.Millihertz : 0;
        Require(rate, "mHz", percent * (100 - RateTolerancePercent), percent * (100 + RateTolerancePercent));
    }

    private void DecideWithoutChip(Reason chipFault)
    {
        bool isFirst = Fault == Reason.None;
        if (_item == Item.ChipId || (_item == Item.Registers && chipFault != Reason.NoChip))
        {
            Decide();
        }
        else if (isFirst)
        {
            _results.Fail(Name());
            Fault = chipFault;
        }
        else
        {
            _results.Skip(Name());
        }

        Fault = isFirst && Fault != Reason.None ? chipFault : Fault;
    }

    private void Listen(InputSource source)
    {
        _meter = new SignalMeter(_offsets);
        _sampler.Start(source);
    }

    private void Require(long value, string unit, long lowest, long highest)
    {
        if (!_results.Measure(Name(), value, unit, lowest, highest) && Fault == Reason.None)
        {
            Fault = Reason.SelfTest;
        }
    }

    private string Name() => _item switch
    {
        Item.ChipId => "chip-id",
        Item.Registers => "registers",
        Item.SampleRate => "sample-rate",
        Item.TestAmplitude => "test-amplitude",
        Item.TestPeriod => "test-period",
        Item.Noise => "noise",
        _ => "lead-off",
    };
}
