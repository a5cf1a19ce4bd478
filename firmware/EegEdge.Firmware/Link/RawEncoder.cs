using EegEdge.Protocol;

namespace EegEdge.Firmware.Link;

/// <summary>Writes <c>raw</c> lines: the first frame's number, the samples in Base64, and the checksum.</summary>
/// <remarks>This runs for every streamed sample, so it has tables of its own, which hold heap only while a stream runs.</remarks>
/// <param name="offsets">Where each streamed input starts in a frame.</param>
/// <param name="frameWords">The words that are kept of each frame, from the one in which the first input starts.</param>
internal sealed class RawEncoder(int[] offsets, int frameWords)
{
    /// <summary>A sample is four digits, so that a full line is one notification.</summary>
    public const int SamplesPerLine = (BleLink.LongestNotification - HeaderLength - LinkProtocol.TrailerLength) / 4;

    /// <summary>A place in a block must fit a byte.</summary>
    public const int MostBlockWords = 256;

    public readonly byte[] Line = new byte[BleLink.LongestNotification];

    private const string Header = "raw 00000000 ";
    private const int NumberOffset = 4;
    private const int HeaderLength = 13;
    private const string Base64Alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    private const int TableEntriesPerStep = 4;

    // The checksum of one byte, and of that byte and a zero. Together they take two bytes at a time.
    private readonly ushort[] _crcOfByte = new ushort[256];
    private readonly ushort[] _crcOfPair = new ushort[256];
    private readonly byte[] _digits = new byte[64];

    // For each sample of a line, its first word's place in the block, and whether it starts in that word's low half.
    private readonly byte[] _words = new byte[SamplesPerLine];
    private readonly bool[] _startsLow = new bool[SamplesPerLine];
    private int _prepareSteps;
    private int _number;
    private int _length;
    private int _crc;

    /// <summary>Fills a little more of each table.</summary>
    /// <returns>True when they are full.</returns>
    public bool Prepare()
    {
        int step = _prepareSteps++;
        for (int value = step * TableEntriesPerStep; value < _prepareSteps * TableEntriesPerStep; value++)
        {
            int crc = Crc16.Next(0, value);
            _crcOfByte[value] = (ushort)crc;
            _crcOfPair[value] = (ushort)Crc16.Next(crc, 0);
        }

        int sample = step % SamplesPerLine;
        int offset = offsets[sample % offsets.Length];
        _words[sample] = (byte)((frameWords * (sample / offsets.Length)) + (offset / 2) - (offsets[0] / 2));
        _startsLow[sample] = offset % 2 == 0;
        _digits[step] = (byte)Base64Alphabet[step];
        Line[step % HeaderLength] = (byte)Header[step % HeaderLength];
        return _prepareSteps == _digits.Length;
    }

    public void BeginLine(int frameNumber)
    {
        byte[] line = Line;
        ushort[] single = _crcOfByte, pair = _crcOfPair;

        // From one line to the next, mostly only the last two digits change.
        int digits = (frameNumber ^ _number) >> 8 == 0 ? 2 : 8;
        Hex.Write(frameNumber, digits, line, NumberOffset + 8 - digits);
        _number = frameNumber;

        int crc = Crc16.Next(Crc16.Initial, line[0]);
        for (int at = 1; at < HeaderLength; at += 2)
        {
            crc = pair[(crc >> 8) ^ line[at]] ^ single[(crc & 255) ^ line[at + 1]];
        }

        _crc = crc;
        _length = HeaderLength;
    }

    /// <summary>Adds some of the samples of a block.</summary>
    public void Add(ushort[] block, int sample, int end)
    {
        ushort[] single = _crcOfByte, pair = _crcOfPair;
        byte[] line = Line, digits = _digits, words = _words;
        bool[] startsLow = _startsLow;
        int at = _length, crc = _crc;
        do
        {
            // The sample's three bytes, as FrameLayout.BitsAt finds them, written out to save a call.
            int index = words[sample];
            int first = block[index], second = block[index + 1];
            int code = startsLow[sample]
                ? (first << 16) | (first & 0xFF00) | (byte)second
                : (first >> 8 << 16) | ((byte)second << 8) | (second >> 8);
            byte a = digits[(code >> 18) & 63], b = digits[(code >> 12) & 63], c = digits[(code >> 6) & 63], d = digits[code & 63];
            line[at] = a;
            line[at + 1] = b;
            line[at + 2] = c;
            line[at + 3] = d;
            at += 4;
            crc = pair[(crc >> 8) ^ a] ^ single[(byte)crc ^ b];
            crc = pair[(crc >> 8) ^ c] ^ single[(byte)crc ^ d];
        }
        while (++sample < end);

        _length = at;
        _crc = crc;
    }

    /// <returns>The length of the finished line.</returns>
    public int EndLine()
    {
        LinkProtocol.WriteTrailer(_crc, Line, _length);
        return _length + LinkProtocol.TrailerLength;
    }
}
