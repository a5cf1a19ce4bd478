namespace EegEdge.Firmware.Configuration;

/// <summary>How many ADS1299 chips a board has, and how they share the bus (datasheet 10.1.4).</summary>
public enum ChipLayout
{
    OneChip,

    /// <summary>Two chips that share DOUT and are read one after the other, each on its own CS.</summary>
    Cascade,

    /// <summary>Two chips, each with its own CS, read as one: the second's DOUT feeds the first's DAISY_IN.</summary>
    DaisyChain,
}
