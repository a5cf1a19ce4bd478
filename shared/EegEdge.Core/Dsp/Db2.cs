namespace EegEdge.Core.Dsp;

/// <summary>
/// The lifting steps of Daubechies' four-tap wavelet:
/// s[n] = x[2n] + √3 x[2n+1], d[n] = x[2n+1] - √3/4 s[n] - (√3-2)/4 s[n-1], and a[n-1] = s[n-1] - d[n].
/// </summary>
internal static class Db2
{
    /// <summary>√3 in Q9.</summary>
    public const int Root3 = 887;

    /// <summary>√3/4 in Q10, rounded so that it and <see cref="Behind"/> leave almost no DC in the details.</summary>
    public const int Ahead = 444;

    /// <summary>(2-√3)/4 in Q10.</summary>
    public const int Behind = 69;

    /// <summary>1/(1+√3) in Q10, which undoes a level's gain.</summary>
    public const int UnitGain = 375;

    /// <summary>How late the fourth level returns the third's approximation, in samples of that.</summary>
    public const int ThirdLevelDelay = 2;

    /// <summary>How late the third and fourth together return the second's.</summary>
    public const int SecondLevelDelay = (2 * ThirdLevelDelay) + 2;
}
