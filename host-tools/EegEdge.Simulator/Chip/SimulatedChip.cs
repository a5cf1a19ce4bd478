using EegEdge.Simulator.Peripherals;

namespace EegEdge.Simulator.Chip;

/// <summary>One ADS1299: its power, reset and start logic, and what its commands do. Times are in nanoseconds.</summary>
internal sealed class SimulatedChip
{
    private const int PowerOnClocks = 1 << 18;
    private const int ResetPulseClocks = 2;
    private const int ResetClocks = 18;
    private const int CommandClocks = 4;
    private const long ReferenceSettling = 150 * SimulatedClock.Millisecond;

    private readonly bool _referenceOnSrb1;
    private long? _runningSince;
    private long? _resetLowSince;
    private bool _hasBeenReset;
    private long _busyUntil;
    private long _referenceOnSince;
    private bool _startPin;
    private bool _inStandby;
    private bool _resumeOnWakeUp;

    /// <param name="referenceOnSrb1">The board brings its reference electrode to the SRB1 pin and nowhere else.</param>
    public SimulatedChip(int channels, double clockHertz, int firstInput, bool referenceOnSrb1)
    {
        _referenceOnSrb1 = referenceOnSrb1;
        ClockPeriod = SimulatedClock.Second / clockHertz;
        Registers = new RegisterFile(channels);
        Converter = new Converter(ClockPeriod);
        Inputs = new AnalogInputs(Registers, ClockPeriod, firstInput);
        Serial = new SerialInterface(this);
    }

    public double ClockPeriod { get; }

    public RegisterFile Registers { get; }

    public Converter Converter { get; }

    public AnalogInputs Inputs { get; }

    public SerialInterface Serial { get; }

    public int FrameBytes => 3 + (3 * Registers.Channels);

    public bool ReadsContinuously { get; private set; } = true;

    /// <summary>
    /// A fault has changed the chip behind the driver's back. Until the driver resets it, a command that breaks a rule
    /// is ignored, as a real chip would ignore it, and the driver is not blamed.
    /// </summary>
    public bool IsUpset { get; private set; }

    /// <summary>Returns whether the rule was kept, and throws if it was broken through the driver's fault.</summary>
    public bool Require(bool kept, DatasheetRule rule) => kept || (IsUpset ? false : throw new DatasheetViolationException(rule));

    /// <summary>The chip runs while it has both power and a clock.</summary>
    public void SetRunning(long now, bool running)
    {
        if (running != _runningSince.HasValue)
        {
            _runningSince = running ? now : null;
            _hasBeenReset = false;
            LoadDefaults(now);
        }
    }

    public void SetResetPin(long now, bool high)
    {
        if (!high)
        {
            _resetLowSince ??= now;
            LoadDefaults(now);
        }
        else if (_resetLowSince is long since)
        {
            Require(now - since >= ResetPulseClocks * ClockPeriod, DatasheetRule.ResetPulseWidth);
            _resetLowSince = null;
            Reset(now);
        }
    }

    public void SetStartPin(long now, bool high)
    {
        if (high != _startPin)
        {
            _startPin = high;
            SetConverting(now, high);
        }
    }

    /// <summary>What a dip in the supply or a spark does: every register returns to its default.</summary>
    public void Upset(long now)
    {
        IsUpset = true;
        LoadDefaults(now);
    }

    /// <summary>Whether the chip can take this command now.</summary>
    public bool Accepts(long now, ChipCommand command)
    {
        bool resets = command is ChipCommand.Reset or ChipCommand.StopContinuousRead;
        return Require(IsPoweredUp(now) && _resetLowSince is null, DatasheetRule.PowerOnTime)
            && Require(_hasBeenReset || resets, DatasheetRule.ResetAfterPowerOn)
            && Require(now >= _busyUntil, DatasheetRule.WaitAfterCommand)
            && Require(!_inStandby || command == ChipCommand.WakeUp, DatasheetRule.OnlyWakeUpInStandby)
            && Require(!ReadsContinuously || resets, DatasheetRule.LeaveContinuousReadFirst);
    }

    /// <summary>Carries out a one-byte command that moves no data.</summary>
    public void Execute(long now, ChipCommand command)
    {
        switch (command)
        {
            case ChipCommand.Reset:
                Reset(now);
                break;
            case ChipCommand.Start or ChipCommand.Stop when Require(!_startPin, DatasheetRule.StartPinLowForCommands):
                SetConverting(now, command == ChipCommand.Start);
                break;
            case ChipCommand.ReadContinuously or ChipCommand.StopContinuousRead:
                ReadsContinuously = command == ChipCommand.ReadContinuously;
                BeBusy(now, CommandClocks);
                break;
            case ChipCommand.Standby:
                (_inStandby, _resumeOnWakeUp) = (true, Converter.IsRunning);
                Converter.Abort();
                break;
            case ChipCommand.WakeUp:
                if (_inStandby && _resumeOnWakeUp)
                {
                    StartConverter(now);
                }

                _inStandby = false;
                BeBusy(now, CommandClocks);
                break;
        }
    }

    public byte ReadRegister(int address) => address switch
    {
        RegisterFile.LeadOffStatusPositive => (byte)Inputs.LeadOffPositive,
        RegisterFile.LeadOffStatusNegative => (byte)Inputs.LeadOffNegative,
        _ => Registers[address],
    };

    public void WriteRegister(long now, int address, byte value)
    {
        if (RegisterFile.FindBreach(address, value) is DatasheetRule rule && !Require(false, rule))
        {
            return;
        }

        bool restartsFilter = address == RegisterFile.Config1 && value != Registers[address] && Converter.IsRunning;
        _referenceOnSince = Registers.ReferenceOn ? _referenceOnSince : now;
        Registers.Write(address, value);
        if (restartsFilter)
        {
            StartConverter(now);
        }
    }

    /// <summary>Fills <paramref name="frame"/> with the newest conversion, or with zeros if there has been none.</summary>
    public void LoadFrame(long now, Span<byte> frame)
    {
        if (Converter.TakeNewest(now) is > 0 and var newest)
        {
            Inputs.Fill(frame, Converter.ReadyAt(newest), Converter.Period);
        }
        else
        {
            frame.Clear();
        }
    }

    private bool IsPoweredUp(long now) => now - _runningSince >= PowerOnClocks * ClockPeriod;

    private void BeBusy(long now, int clocks) => _busyUntil = now + (long)(clocks * ClockPeriod);

    private void Reset(long now)
    {
        _hasBeenReset = IsPoweredUp(now);
        IsUpset &= !_hasBeenReset;
        LoadDefaults(now);
        BeBusy(now, ResetClocks);
    }

    private void LoadDefaults(long now)
    {
        Registers.Reset();
        Converter.Abort();
        (ReadsContinuously, _inStandby) = (true, false);
        if (_startPin && _runningSince.HasValue && _resetLowSince is null)
        {
            StartConverter(now);
        }
    }

    private void SetConverting(long now, bool converting)
    {
        if (!converting)
        {
            Converter.Stop(now);
            return;
        }

        Require(Registers.ReferenceOn && now - _referenceOnSince >= ReferenceSettling, DatasheetRule.ReferenceSettled);
        Require(!Inputs.ReadsElectrodes || Registers.Srb1Closed == _referenceOnSrb1, DatasheetRule.ReferenceRouting);
        if (_runningSince.HasValue && !Converter.IsRunning)
        {
            StartConverter(now);
        }
    }

    private void StartConverter(long now) => Converter.Start(now, Registers.DataRateCode, Registers.SingleShot);
}
