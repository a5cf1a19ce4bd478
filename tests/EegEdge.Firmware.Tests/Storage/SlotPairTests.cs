using EegEdge.Firmware.Storage;
using EegEdge.Protocol;
using EegEdge.Simulator.Peripherals;

namespace EegEdge.Firmware.Tests;

public sealed class SlotPairTests
{
    private readonly SimulatedFlash _flash = new(new SimulatedClock());

    [Fact]
    public void Any_damaged_byte_of_the_newer_slot_gives_the_older_value_and_is_noticed()
    {
        var slots = new SlotPair(_flash, "x");
        slots.Save([1, 2, 3]);
        slots.Save([4, 5, 6]);
        Assert.Equal([4, 5, 6], slots.Load());
        Assert.False(slots.FoundDamage);

        byte[] newer = _flash.Files["x.b"];
        for (int i = 0; i < newer.Length; i++)
        {
            newer[i] ^= 0x40;
            Assert.Equal([1, 2, 3], slots.Load());
            Assert.True(slots.FoundDamage);
            newer[i] ^= 0x40;
        }
    }

    [Fact]
    public void Saving_over_two_damaged_slots_leaves_no_damage()
    {
        (_flash.Files["x.a"], _flash.Files["x.b"]) = ([9], [.. SlotFormat.Header([7], 5), 8]);
        var slots = new SlotPair(_flash, "x");

        Assert.True(slots.Save([1]));

        Assert.Equal([1], slots.Load());
        Assert.False(slots.FoundDamage);
    }

    [Fact]
    public void The_generation_may_wrap()
    {
        _flash.Files["x.a"] = [.. SlotFormat.Header([1], int.MaxValue), 1];

        new SlotPair(_flash, "x").Save([2]);

        Assert.Equal([2], new SlotPair(_flash, "x").Load());
    }

    // The checksums are zlib's.
    [Fact]
    public void The_header_is_laid_out_as_the_manual_says() =>
        Assert.Equal(
            "454547530100000002000000090000002639F4CB465292AF", Convert.ToHexString(SlotFormat.Header("123456789"u8.ToArray(), 2)));
}
