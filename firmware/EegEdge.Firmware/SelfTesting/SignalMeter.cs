using EegEdge.Firmware.Adc;

namespace EegEdge.Firmware.SelfTesting;

/// <summary>Measures the range of every input over a run of frames, and the period of a square wave on the first.</summary>
internal sealed class SignalMeter
{
    private const int FullScale = 1 << 23;
    private const long FullScaleNanovolts = 4_500_000_000 / Ads1299.Gain;

    // A quarter of the test signal's swing: far above noise, and crossed within one frame of its edge.
    private const int EdgeCodes = 40_000;

    private readonly int[] _offsets;
    private readonly int[] _lowest;
    private readonly int[] _highest;
    private int _previous;
    private bool _rising;
    private bool _hasEdge;
    private long _firstEdge;

    /// <param name="offsets">Where each input in use starts in a frame.</param>
    public SignalMeter(int[] offsets)
    {
        _offsets = offsets;
        _lowest = new int[offsets.Length];
        _highest = new int[offsets.Length];
        for (int i = 0; i < offsets.Length; i++)
        {
            _lowest[i] = FullScale;
            _highest[i] = -FullScale;
        }
    }

    public int Frames { get; private set; }

    /// <summary>Frames between the first two rising edges; 0 until there have been two.</summary>
    public int Period { get; private set; }

    public void Add(ushort[] frame, long number)
    {
        int[] offsets = _offsets;
        int[] lowest = _lowest;
        int[] highest = _highest;
        int code = 0;
        for (int i = offsets.Length - 1; i >= 0; i--)
        {
            code = FrameLayout.BitsAt(frame, offsets[i]) << 8 >> 8;
            if (code < lowest[i])
            {
                lowest[i] = code;
            }

            if (code > highest[i])
            {
                highest[i] = code;
            }
        }

        bool rising = Frames++ > 0 && code - _previous > EdgeCodes;
        if (rising && !_rising && Period == 0)
        {
            Period = _hasEdge ? (int)(number - _firstEdge) : 0;
            _firstEdge = number;
            _hasEdge = true;
        }

        _rising = rising;
        _previous = code;
    }

    /// <summary>The widest peak-to-peak range of any input in nanovolts, or the narrowest if that is below a floor.</summary>
    public long Range(long floorNanovolts)
    {
        long narrowest = long.MaxValue;
        long widest = 0;
        for (int i = 0; i < _offsets.Length; i++)
        {
            long range = (_highest[i] - _lowest[i]) * FullScaleNanovolts / FullScale;
            narrowest = range < narrowest ? range : narrowest;
            widest = range > widest ? range : widest;
        }

        return narrowest < floorNanovolts ? narrowest : widest;
    }
}
