using CsCheck;
using EegEdge.Esp32.Flow;

namespace EegEdge.Portability.Tests;

/// <summary>The parts of the ESP32 adapters that decide anything, against models of the hardware.</summary>
public sealed class FlowTests
{
    [Theory]
    [InlineData(250, 3900)]
    [InlineData(250, 4000)]
    [InlineData(250, 4100)]
    [InlineData(200, 5000)]
    public void The_gate_delays_no_frame_and_saves_most_reads(int rate, int period)
    {
        var gate = new DataReadyGate(rate);
        var random = new Random(period);
        long nextEdge = period;
        int polls = 0;
        int reads = 0;
        for (long now = 0; now < 10_000_000; polls++)
        {
            bool low = now >= nextEdge;
            if (gate.IsOpen(now))
            {
                reads++;
                gate.Observe(now, low);
            }
            else
            {
                Assert.False(low, $"The frame of {nextEdge} µs was kept waiting at {now} µs.");
            }

            nextEdge = low ? ((now / period) + 1) * period : nextEdge;
            now += low ? random.Next(300, 2000) : random.Next(50, 150);
        }

        Assert.InRange(reads, 1, polls / 4);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_gate_never_hides_a_stuck_pin(bool low)
    {
        var gate = new DataReadyGate(250);
        for (long now = 0; now < 20_000; now += 100)
        {
            Assert.True(gate.IsOpen(now));
            gate.Observe(now, low);
        }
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
