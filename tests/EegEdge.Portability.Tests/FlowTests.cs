using CsCheck;
using EegEdge.Esp32.Flow;

namespace EegEdge.Portability.Tests;

/// <summary>The parts of the ESP32 adapters that decide anything, against models of the hardware.</summary>
public sealed class FlowTests
{
    /// <summary>The runtime gathers text until it has a line feed or over 80 characters, and then spins until the FIFO has taken it.</summary>
    [Fact]
    public void The_console_never_makes_the_runtime_spin_at_115200_baud()
    {
        const int FifoBytes = 128;
        const double BytesPerMicrosecond = 115_200 / 1e7;
        var pacer = new ConsolePacer();
        var random = new Random(1);
        int held = 0, leftInLine = 0, sent = 0;
        double queued = 0;
        for (long now = 0; now < 10_000_000; now += 100)
        {
            leftInLine = leftInLine > 0 ? leftInLine : random.Next(15, 512);
            int count = pacer.Admit(now, leftInLine);
            (leftInLine, held, sent) = (leftInLine - count, held + count, sent + count);
            if (held > 80 || leftInLine == 0)
            {
                (queued, held) = (queued + held, 0);
            }

            Assert.InRange(queued, 0, FifoBytes);
            queued = Math.Max(0, queued - (100 * BytesPerMicrosecond));
        }

        Assert.InRange(sent, 100_000, 115_200);
    }

    [Theory]
    [InlineData(9_600)]
    [InlineData(115_200)]
    [InlineData(921_600)]
    public void The_pacer_never_overfills_the_fifo_and_keeps_the_wire_busy(int baud)
    {
        const int Capacity = 128;
        var pacer = new FifoPacer(Capacity, baud);
        var random = new Random(baud);
        double queued = 0;
        int sent = 0;
        for (long now = 0; now < 1_000_000;)
        {
            int count = pacer.Room(now, random.Next(50, 200));
            pacer.Sent(now, count);
            queued += count;
            sent += count;
            Assert.InRange(queued, count, Capacity);

            int pause = random.Next(400);
            now += pause;
            queued = Math.Max(0, queued - (pause * (baud / 1e7)));
        }

        Assert.InRange(sent, 0.98 * baud / 10, (baud / 10) + Capacity);
    }

    [Fact]
    public void The_inbox_keeps_order_and_refuses_only_what_does_not_fit()
    {
        const int Capacity = 16;
        Gen.Select(Gen.Byte.Array[0, Capacity + 1], Gen.Int[1, 20]).Array[1, 40].Always(
            steps =>
            {
                var inbox = new Inbox(Capacity);
                var expected = new Queue<byte>();
                foreach (var (put, take) in steps)
                {
                    bool fits = expected.Count + put.Length <= Capacity;
                    Assert.Equal(fits, inbox.TryPut(put));
                    Array.ForEach(fits ? put : [], expected.Enqueue);

                    byte[] buffer = new byte[take];
                    int count = inbox.Take(buffer);
                    Assert.Equal(expected.Count == 0, count == 0);
                    Assert.Equal(Enumerable.Range(0, count).Select(_ => expected.Dequeue()).ToArray(), buffer[..count]);
                }
            });
    }
}
