namespace EegEdge.Firmware.Adc;

/// <summary>What one look at DRDY tells the <see cref="FrameClock"/>.</summary>
internal enum EdgeFinding
{
    /// <summary>Nothing is to be done until <see cref="FrameClock.DueAt"/>.</summary>
    Wait,

    /// <summary>DRDY has just fallen, so the frame can be read at once.</summary>
    Fell,

    /// <summary>DRDY fell at an unknown time. Reading the frame, and dropping it, raises DRDY again.</summary>
    FellUnseen,

    /// <summary>DRDY fell so far from its expected moment that the frames before it cannot be vouched for.</summary>
    Slipped,

    /// <summary>DRDY stays high, or stays low however often the frame is read.</summary>
    Stuck,

    /// <summary>The processor cannot look at DRDY often enough to time it.</summary>
    TooSlow,
}
