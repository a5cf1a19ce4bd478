using System;

namespace EegEdge.Firmware.Loading;

/// <summary>Fills a large heap with arrays that are never used, so that garbage is collected little and often.</summary>
/// <remarks>Sweeping all of a board's PSRAM takes 386 ms, and sweeping what this leaves takes 2.</remarks>
internal sealed class Ballast(Ballast? next, int bytes)
{
    /// <summary>What is left for garbage, commands and uploads.</summary>
    public const int BytesLeftFree = 24 * 1024;

    // The heap comes in clusters of 786,420 bytes, which twelve large pieces all but fill. Small ones fill the rest.
    private const int LargePiece = 65_400;
    private const int SmallPiece = 4_000;
    private const int OverheadPerPiece = 72;

    public byte[] Weight { get; } = new byte[bytes];

    public Ballast? Next { get; } = next;

    /// <summary>Null if the heap is small enough as it is.</summary>
    public static Ballast? Fill(int freeBytes)
    {
        Ballast? chain = null;
        int excess = freeBytes - BytesLeftFree;
        AddPieces(ref chain, ref excess, LargePiece);
        AddPieces(ref chain, ref excess, SmallPiece);
        return chain;
    }

    private static void AddPieces(ref Ballast? chain, ref int excess, int size)
    {
        try
        {
            for (; excess >= size + OverheadPerPiece; excess -= size + OverheadPerPiece)
            {
                chain = new Ballast(chain, size);
            }
        }
        catch (OutOfMemoryException)
        {
            // What is free is in gaps too small for this size.
        }
    }
}
