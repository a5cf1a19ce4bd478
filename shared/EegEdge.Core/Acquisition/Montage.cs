using EegEdge.Core.Acquisition;

namespace EegEdge.Core;

/// <summary>Says which two inputs of a board give each derivation of a model.</summary>
public sealed class Montage
{
    /// <summary>Stands for the reference electrode, which reads zero against itself.</summary>
    internal const int NoInput = -1;

    /// <summary>Leaving words out of the queue costs a second copy of each frame. This many save a kilobyte of heap.</summary>
    private const int ShortestGapWords = 4;

    private readonly int[] _plus;
    private readonly int[] _minus;
    private readonly int[] _byteOffsets;

    private Montage(int derivations, int[] byteOffsets)
    {
        _plus = new int[derivations];
        _minus = new int[derivations];
        _byteOffsets = byteOffsets;
    }

    internal int Count => _plus.Length;

    /// <summary>Where the first input in use begins in a frame. Only the bytes from here on need to be queued.</summary>
    internal int FirstByte { get; private set; } = int.MaxValue;

    /// <summary>Where the last input in use ends.</summary>
    internal int EndByte { get; private set; }

    /// <summary>Where the longest run of unused 16-bit words between the inputs in use begins.</summary>
    internal int GapWord { get; private set; }

    /// <summary>The length of that run, which is not queued; zero if none is worth leaving out.</summary>
    internal int GapWords { get; private set; }

    /// <param name="derivations">Pairs such as F7-T7, or single electrodes to be read against the reference.</param>
    /// <param name="electrodes">What each input is wired to: an electrode, a pair, or "" for nothing.</param>
    /// <param name="byteOffsets">Where each input's three big-endian bytes begin in a frame.</param>
    /// <param name="reference">The electrode that single-electrode inputs are measured against, or "".</param>
    /// <exception cref="MontageException">A derivation cannot be formed.</exception>
    public static Montage Resolve(string[] derivations, string[] electrodes, int[] byteOffsets, string reference)
    {
        var montage = new Montage(derivations.Length, byteOffsets);
        for (int i = 0; i < derivations.Length; i++)
        {
            montage.Form(i, derivations[i], electrodes, reference);
            montage.Use(montage._plus[i]);
            montage.Use(montage._minus[i]);
        }

        for (int i = 0; i < derivations.Length; i++)
        {
            montage.ConsiderGapAfter(montage._plus[i]);
            montage.ConsiderGapAfter(montage._minus[i]);
        }

        return montage;
    }

    /// <summary>The input, from 0, of the derivation's first electrode; -1 if that is the reference.</summary>
    public int PlusInput(int derivation) => _plus[derivation];

    /// <summary>The input that is subtracted from it; -1 if there is none.</summary>
    public int MinusInput(int derivation) => _minus[derivation];

    /// <summary>One bit for each input that the derivation depends on.</summary>
    public int InputMask(int derivation) => Bit(_plus[derivation]) | Bit(_minus[derivation]);

    /// <summary>Where an input begins in a queued frame, which starts with the word that holds <see cref="FirstByte"/>.</summary>
    internal int PackedOffset(int input)
    {
        if (input == NoInput)
        {
            return NoInput;
        }

        int offset = _byteOffsets[input], skipped = offset < 2 * GapWord ? 0 : 2 * GapWords;
        return offset - (FirstByte & ~1) - skipped;
    }

    private static int Bit(int input) => input == NoInput ? 0 : 1 << input;

    private static int Find(string name, string[] electrodes)
    {
        for (int input = 0; input < electrodes.Length; input++)
        {
            if (ElectrodeName.Same(name, electrodes[input]))
            {
                return input;
            }
        }

        return NoInput;
    }

    private static int Require(string name, string derivation, string[] electrodes, string reference)
    {
        int input = Find(name, electrodes);
        if (input != NoInput || ElectrodeName.Same(name, reference))
        {
            return input;
        }

        // An electrode that is half of a wired pair is not what the board lacks: that is the other one, or this pairing.
        string other = derivation.Substring(derivation.IndexOf('-') + 1);
        throw new MontageException(derivation, !IsWired(name, electrodes) ? name : !IsWired(other, electrodes) ? other : derivation);
    }

    private static bool IsWired(string name, string[] electrodes)
    {
        foreach (string input in electrodes)
        {
            if (Find(name, input.Split('-')) != NoInput)
            {
                return true;
            }
        }

        return false;
    }

    private void Use(int input)
    {
        if (input != NoInput)
        {
            int offset = _byteOffsets[input];
            FirstByte = offset < FirstByte ? offset : FirstByte;
            EndByte = offset + 3 > EndByte ? offset + 3 : EndByte;
        }
    }

    private void ConsiderGapAfter(int input)
    {
        if (input == NoInput)
        {
            return;
        }

        int offset = _byteOffsets[input], next = EndByte;
        for (int i = 0; i < Count; i++)
        {
            next = EarlierOf(next, _plus[i], offset);
            next = EarlierOf(next, _minus[i], offset);
        }

        // Three bytes always touch two words.
        int start = (offset / 2) + 2, words = (next / 2) - start;
        if (words >= ShortestGapWords && words > GapWords)
        {
            GapWord = start;
            GapWords = words;
        }
    }

    /// <summary>The input's offset, if it lies between the other two; otherwise next.</summary>
    private int EarlierOf(int next, int input, int after) =>
        input != NoInput && _byteOffsets[input] > after && _byteOffsets[input] < next ? _byteOffsets[input] : next;

    private void Form(int index, string derivation, string[] electrodes, string reference)
    {
        _plus[index] = Find(derivation, electrodes);
        _minus[index] = NoInput;
        if (_plus[index] != NoInput)
        {
            return;
        }

        int dash = derivation.IndexOf('-');
        if (dash < 0)
        {
            throw new MontageException(derivation, derivation);
        }

        string first = derivation.Substring(0, dash);
        string second = derivation.Substring(dash + 1);
        _minus[index] = Find(second + "-" + first, electrodes);
        if (_minus[index] == NoInput)
        {
            _plus[index] = Require(first, derivation, electrodes, reference);
            _minus[index] = Require(second, derivation, electrodes, reference);
        }

        if (_plus[index] == _minus[index])
        {
            throw new MontageException(derivation, "a second electrode");
        }
    }
}
