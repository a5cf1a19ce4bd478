namespace EegEdge.Esp32.Flow;

/// <summary>Lets text go to the console in pieces that never make it block.</summary>
/// <remarks>The runtime holds back up to 80 characters, and then spins until the 128-byte FIFO has taken them and the new ones.</remarks>
internal sealed class ConsolePacer
{
    // Each piece becomes a string, so small ones would only make more garbage.
    public const int PieceBytes = 40;

    // With a USB host, an S3 or a C3 leaves the UART at 115200 baud. Every piece is given a whole piece's time at that rate.
    private const int PieceMicroseconds = 3500;

    private long _nextPieceAt;

    /// <summary>How many of <paramref name="count"/> bytes may be written now. They are taken to have been.</summary>
    public int Admit(long microseconds, int count)
    {
        if (microseconds < _nextPieceAt)
        {
            return 0;
        }

        _nextPieceAt = microseconds + PieceMicroseconds;
        return count < PieceBytes ? count : PieceBytes;
    }
}
