using EegEdge.Core.Dsp;

namespace EegEdge.Core.Features;

/// <summary>
/// How regularly a channel repeats itself, whatever its amplitude. Each 50 Hz sample leaves one bit, set when the signal is
/// rising. A rhythm's bits disagree with themselves half a period back and agree again a whole period back, so the measure is
/// the deepest fall in the number of disagreements as the lag grows: near 0 for noise and 100 for a steady tone.
/// Comparing bits takes a few operations a lag, where an autocorrelation would take a hundred products.
/// </summary>
internal sealed class RhythmMeter
{
    /// <summary>480 ms: a whole period of anything from 2.1 Hz up.</summary>
    public const int LongestLag = 24;

    /// <summary>The epoch's last 1.8 s of bits are kept among its features, in this many words.</summary>
    public const int Words = 3;

    public const int StateLength = 6;

    /// <summary>In a channel's state: the bits of each of the epoch's five blocks, which the caller puts there.</summary>
    public const int BlockBits = ChannelState.Rhythm;

    /// <summary>The longest lag's worth of the epoch before.</summary>
    private const int BitsBefore = ChannelState.Rhythm + 5;

    private const int WordBits = 30;
    private const int WordMask = (1 << WordBits) - 1;
    private const int BitsPerBlock = Timing.TracePerBlock / 2;
    private const int LateBits = 3 * BitsPerBlock;
    private const int EarlyBits = (Timing.TracePerEpoch / 2) - LateBits;
    private const long LateMask = (1L << LateBits) - 1;
    private const long EarlyMask = (1L << EarlyBits) - 1;
    private const int AlphaPeriod = 5;
    private const int LagsPerStep = 6;

    // The newest bit is the lowest. Early holds the start of the epoch and, above it, the longest lag's worth of the one before.
    private long _late;
    private long _early;
    private int _lag;
    private int _mostDisagreements;
    private int _deepestFall;
    private int _alpha;

    /// <summary>
    /// From 0 to 45: how many more than half of the bits differ between two channels. Two derivations either side of an electrode
    /// that moves alone are mirror images, and nearly all their bits differ.
    /// </summary>
    public static int Mirroring(int[] features, int[] others)
    {
        int differences = 0;
        for (int word = Feature.RisingBits; word < Feature.RisingBits + Words; word++)
        {
            int bits = features[word] ^ others[word];
            bits -= (bits >> 1) & 0x55555555;
            bits = (bits & 0x33333333) + ((bits >> 2) & 0x33333333);
            differences += ((bits + (bits >> 4)) & 0x0F0F0F0F) % 255;
        }

        const int Half = Words * WordBits / 2;
        return differences > Half ? differences - Half : 0;
    }

    /// <summary>Tries a few more lags on the finished epoch.</summary>
    /// <returns>True once the features are written.</returns>
    public bool Step(int[] state, int[] features)
    {
        const long Ones = 0x5555555555555555, Pairs = 0x3333333333333333, Nibbles = 0x0F0F0F0F0F0F0F0F;
        if (_lag == 0)
        {
            _early = Join(state[BitsBefore], state[BlockBits], state[BlockBits + 1]);
            _late = Join(state[BlockBits + 2], state[BlockBits + 3], state[BlockBits + 4]);
            state[BitsBefore] = (int)(_late & ((1 << LongestLag) - 1));
        }

        long late = _late, early = _early;
        int lag = _lag, last = lag + LagsPerStep, most = _mostDisagreements, fall = _deepestFall;
        while (lag < last)
        {
            lag++;
            long a = (late ^ ((late >> lag) | (early << (LateBits - lag)))) & LateMask;
            long b = (early ^ (early >> lag)) & EarlyMask;

            // Counts the set bits of both words at once: in pairs, then nibbles, then bytes, which the remainder sums.
            a -= (a >> 1) & Ones;
            b -= (b >> 1) & Ones;
            a = (a & Pairs) + ((a >> 2) & Pairs) + (b & Pairs) + ((b >> 2) & Pairs);
            int disagreements = (int)(((a & Nibbles) + ((a >> 4) & Nibbles)) % 255);
            if (lag <= AlphaPeriod)
            {
                // Half of alpha's period lies between lags 2 and 3.
                _alpha += lag == AlphaPeriod ? -2 * disagreements : lag is 2 or 3 ? disagreements : 0;
            }

            if (disagreements > most)
            {
                most = disagreements;
            }
            else if (most - disagreements > fall)
            {
                fall = most - disagreements;
            }
        }

        if (lag < LongestLag)
        {
            _lag = lag;
            _mostDisagreements = most;
            _deepestFall = fall;
            return false;
        }

        features[Feature.Rhythm] = fall;
        features[Feature.Alpha] = _alpha < 0 ? 0 : _alpha >> 1;
        features[Feature.RisingBits] = (int)(late & WordMask);
        features[Feature.RisingBits + 1] = (int)(late >> WordBits);
        features[Feature.RisingBits + 2] = (int)(early & WordMask);
        _lag = _mostDisagreements = _deepestFall = _alpha = 0;
        return true;
    }

    private static long Join(long first, long second, long third) => (((first << BitsPerBlock) | second) << BitsPerBlock) | third;
}
