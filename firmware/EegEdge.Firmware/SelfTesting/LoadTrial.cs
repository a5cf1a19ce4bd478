using EegEdge.Core;
using EegEdge.Firmware.Adc;
using EegEdge.Firmware.Configuration;
using EegEdge.Firmware.Hardware;

namespace EegEdge.Firmware.SelfTesting;

/// <summary>Times the active model's pipeline over one epoch of synthetic noise.</summary>
internal sealed class LoadTrial(Pipeline pipeline, DeviceSettings settings, IClock clock)
{
    private const int SpeedTurns = 1000;
    private const int InstructionsPerTurn = 13;
    private const int StepsAtATime = 16;

    private readonly byte[] _frame = new byte[FrameReader.LengthFor(settings)];
    private readonly int[] _offsets = FrameReader.OffsetsFor(settings, settings.AllInputs);
    private readonly int _framesPerSlice = settings.SampleRate / Timing.SlicesPerSecond;
    private int _random = 1;
    private long _microseconds;

    /// <summary>The share of real time that the pipeline took, once <see cref="Step"/> has returned true.</summary>
    public long Percent => _microseconds * 100 / (Timing.EpochSeconds * Timekeeper.Second);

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
        for (int i = 0; i < StepsAtATime && result == StepResult.Worked; i++)
        {
            result = pipeline.Step();
        }

        _microseconds += clock.Microseconds() - start;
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
