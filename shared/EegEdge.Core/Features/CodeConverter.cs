namespace EegEdge.Core.Features;

/// <summary>
/// Turns the seven features into a word of the letters U, W, X, Y and Z, by Table 1 of Harikumar and Vijayakumar (2014).
/// Its ranges overlap and the higher level wins, so only their lower edges matter.
/// </summary>
public sealed class CodeConverter
{
    internal const int WordLength = WaveFeature.Count;

    /// <summary>The edges between the five letters.</summary>
    internal const int EdgesPerFeature = 4;

    /// <summary>A feature's scale is Q8: the feature over its scale is the paper's normalised value.</summary>
    internal const int ScaleOne = 256;

    /// <summary>Stands for each letter of a channel that carried no EEG.</summary>
    internal const byte NoLetter = (byte)'-';

    /// <summary>Where W, X, Y and Z begin, in thousandths: a row for each <see cref="WaveFeature"/>.</summary>
    internal static readonly int[] LowerEdges =
    [
        700, 2900, 7600, 9200,
        150, 400, 1600, 3800,
        1000, 3000, 6000, 12000,
        1000, 4000, 7000, 15000,
        1000, 4000, 7000, 10000,
        150, 400, 1800, 3600,
        25, 90, 280, 540,
    ];

    private static readonly byte[] Alphabet = [(byte)'U', (byte)'W', (byte)'X', (byte)'Y', (byte)'Z'];

    /// <summary>The edges in each feature's own unit, so that coding needs no division.</summary>
    private readonly int[] _edges = new int[WordLength * EdgesPerFeature];

    internal CodeConverter(int[] scales)
    {
        const long Divisor = 1000L * ScaleOne;
        for (int i = 0; i < _edges.Length; i++)
        {
            _edges[i] = (int)((((long)LowerEdges[i] * scales[i / EdgesPerFeature]) + Divisor - 1) / Divisor);
        }
    }

    /// <summary>The normalised value, in thousandths, at which a letter begins.</summary>
    /// <param name="feature">A <see cref="WaveFeature"/>.</param>
    /// <param name="rank">1 for W, up to 4 for Z.</param>
    public static int LowerEdge(int feature, int rank) => LowerEdges[(feature * EdgesPerFeature) + rank - 1];

    /// <summary>Writes the word for the seven features that begin at first.</summary>
    /// <returns>Its fitness times 186: the sum of 1, 2, 4, 8 or 16 for each letter.</returns>
    internal int Encode(int[] features, int first, byte[] letters, int offset)
    {
        int[] edges = _edges;
        int fitness = 0;
        for (int i = 0; i < WordLength; i++)
        {
            int value = features[first + i], row = i * EdgesPerFeature;
            int level = value < edges[row + 1]
                ? (value < edges[row] ? 0 : 1)
                : (value < edges[row + 2] ? 2 : value < edges[row + 3] ? 3 : 4);
            letters[offset + i] = Alphabet[level];
            fitness += 1 << level;
        }

        return fitness;
    }
}
