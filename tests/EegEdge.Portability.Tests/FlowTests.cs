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
    public void Idling_delays_no_frame_and_leaves_few_reads(int rate, int period)
    {
        const int Frames = 2000;
        var idle = new IdleTimer(rate);
        var random = new Random(period);
        long nextEdge = period;
        int stepsLeft = 0;
        int reads = 0;
        for (long now = 0; now < Frames * period; reads++)
        {
            if (now >= nextEdge)
            {
                idle.SawFrame = true;
                nextEdge = ((now / period) + 1) * period;
                stepsLeft += random.Next(50) == 0 ? 10 : 0;
                now += 500;
            }
            else if (stepsLeft > 0)
            {
                stepsLeft--;
                now += random.Next(300, 1800);
            }
            else
            {
                now += random.Next(100, 200);
                long wake = idle.WakeAt(now);
                Assert.InRange(wake, now, Math.Max(now, nextEdge));
                now = wake;
            }
        }

        // Without idling there would be about 25 a frame.
        Assert.InRange(reads, Frames, 5 * Frames);
    }

    [Theory]
    [InlineData(true, 3880)]
    [InlineData(false, 0)]
    public void A_stuck_pin_never_holds_the_loop_for_more_than_a_period(bool low, int longestWait)
    {
        var idle = new IdleTimer(250);
        for (long now = 0; now < 100_000; now += 100)
        {
            idle.SawFrame = low;
            long wake = idle.WakeAt(now);
            Assert.InRange(wake - now, 0, longestWait);
            now = wake;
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
