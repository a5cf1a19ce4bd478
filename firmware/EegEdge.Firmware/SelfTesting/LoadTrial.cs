using EegEdge.Core;
using EegEdge.Firmware.Adc;
using EegEdge.Firmware.Configuration;
using EegEdge.Firmware.Hardware;

namespace EegEdge.Firmware.SelfTesting;

/// <summary>Times the active model's pipeline over one epoch of synthetic noise.</summary>
/// <param name="speed">What <see cref="MeasureSpeed"/> gave.</param>
internal sealed class LoadTrial(Pipeline pipeline, DeviceSettings settings, IClock clock, long speed)
{
    private const int SpeedTurns = 1000;
    private const int InstructionsPerTurn = 13;
    private const int StepsAtATime = 16;

    // What the loop adds, in instructions' worth on the simulator's clock: polling before a step; reading and reporting a frame.
    private const int WorkPerStep = 120;
    private const int WorkPerFrame = 920;

    private readonly byte[] _frame = new byte[FrameReader.LengthFor(settings)];
    private readonly int[] _offsets = FrameReader.OffsetsFor(settings, settings.AllInputs);
    private readonly int _framesPerSlice = settings.SampleRate / Timing.SlicesPerSecond;
    private int _random = 1;
    private long _microseconds;
    private long _steps;

    /// <summary>The share of real time that monitoring will take, once <see cref="Step"/> has returned true.</summary>
    public long Percent
    {
        get
        {
            long loopWork = (_steps * WorkPerStep) + (Timing.EpochSeconds * settings.SampleRate * WorkPerFrame);
            return (_microseconds + (loopWork * 1000 / (speed + 1))) * 100 / (Timing.EpochSeconds * Timekeeper.Second);
        }
    }

    /// <summary>Thousands of IL instructions a second, from a loop of known length.</summary>
    public static long MeasureSpeed(IClock clock)
    {
        long start = clock.Microseconds();
        _ = Spin();
        return SpeedTurns * InstructionsPerTurn * 1000L / (clock.Microseconds() - start + 1);
    }

    /// <returns>True when the epoch has been judged.</returns>
    public bool Step()
    {
        long start = clock.Microseconds();
        StepResult result = StepResult.Worked;
        int steps = 0;
        for (; steps < StepsAtATime && result == StepResult.Worked; steps++)
        {
            result = pipeline.Step();
        }

        _microseconds += clock.Microseconds() - start;
        _steps += steps;
        if (result == StepResult.Idle)
        {
            AddSlice();
        }

        return result == StepResult.EpochReady;
    }

    private static int Spin()
    {
        int sum = 0;
        for (int i = 0; i < SpeedTurns; i++)
        {
            sum += i ^ sum;
        }

        return sum;
    }

    // Five random bits in the middle byte of each sample are noise of about 50 µV.
    private void AddSlice()
    {
        byte[] frame = _frame;
        int random = _random;
        for (int i = 0; i < _framesPerSlice; i++)
        {
            foreach (int offset in _offsets)
            {
                random = (random * 1103515245) + 12345;
                frame[offset + 1] = (byte)((random >> 16) & 31);
            }

            pipeline.AddFrame(frame);
        }

        _random = random;
    }
}
