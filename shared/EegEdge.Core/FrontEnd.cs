namespace EegEdge.Core;

/// <summary>What the seven features are measured on.</summary>
public enum FrontEnd
{
    /// <summary>The signal rebuilt from thresholded wavelet coefficients.</summary>
    Wavelet = 1,

    /// <summary>The spiky part that an open-close, close-open filter leaves.</summary>
    Morphology = 2,

    /// <summary>Each of the two. The code words come from the wavelet side.</summary>
    Both = 3,
}
