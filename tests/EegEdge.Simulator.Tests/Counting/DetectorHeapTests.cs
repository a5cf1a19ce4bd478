using EegEdge.Analysis;
using EegEdge.Core;
using EegEdge.Devices.Boards;
using EegEdge.Firmware.Adc;
using EegEdge.Simulator.Counting;

namespace EegEdge.Simulator.Tests.Counting;

public class DetectorHeapTests
{
    /// <summary>These boards' whole heap is about 50 KB, and the rest of the firmware needs what this leaves.</summary>
    [Theory]
    [InlineData("cerelog-8")]
    [InlineData("meower-16")]
    public void The_built_in_models_pipeline_takes_no_more_than_12000_bytes(string board)
    {
        var (model, settings) = (ModelFile.Load(null), BoardProfile.Load(board).ToSettings());
        int[] offsets = FrameLayout.InputOffsets(settings, settings.AllInputs);
        var montage = Montage.Resolve(model.Derivations, settings.Electrodes, offsets, settings.Reference);
        var pipeline = new Pipeline(model, montage, 2 * FrameLayout.Words(settings), settings.SampleRate);

        Assert.InRange(HeapCensus.LiveBytes(pipeline) - HeapCensus.LiveBytes(), 8_000, 12_000);
    }
}
