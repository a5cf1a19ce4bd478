using EegEdge.Firmware.Storage;
using EegEdge.Simulator.Counting;

namespace EegEdge.Simulator.Tests.Counting;

/// <summary>The expected sizes follow the block layout measured on a 32-bit nanoCLR.</summary>
public class HeapCensusTests
{
    [Fact]
    public void An_array_takes_20_bytes_and_its_elements_in_whole_blocks()
    {
        Assert.Equal([420, 228, 120, 24], new Array[] { new int[100], new short[100], new byte[100], new DayOfWeek[1] }.Select(BytesOf));
    }

    [Fact]
    public void A_reference_takes_a_block_and_what_is_shared_counts_once()
    {
        int[] shared = new int[100];

        Assert.Equal(60 + 420, BytesOf(new[] { shared, shared, null }));
    }

    [Fact]
    public void An_object_takes_a_block_and_one_for_each_field_and_a_literal_keeps_its_text_in_flash()
    {
        Assert.Equal(72 + 12, BytesOf(new SlotPair(null, "a literal")));
        Assert.Equal(72 + 36, BytesOf(new SlotPair(null, new string('x', 23))));
    }

    [Fact]
    public void Host_objects_are_left_out()
    {
        Assert.Equal(0, BytesOf(new List<int[]> { new int[100] }));
    }

    private static int BytesOf(object root) => HeapCensus.LiveBytes(root) - HeapCensus.LiveBytes();
}
