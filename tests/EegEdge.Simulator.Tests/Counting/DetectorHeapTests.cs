using EegEdge.Analysis;
using EegEdge.Core;
using EegEdge.Simulator.Counting;

namespace EegEdge.Simulator.Tests.Counting;

public class DetectorHeapTests
{
    /// <summary>The ESP32's whole heap is 49 KB, and the rest of the firmware needs what this leaves.</summary>
    [Fact]
    public void The_built_in_model_and_its_pipeline_take_no_more_than_17500_bytes()
    {
        var model = ModelFile.Load(null);
        var montage = Montage.Resolve(model.Derivations, model.Derivations, [3, 6, 9, 12], "");

        int bytes = HeapCensus.LiveBytes(model, new Pipeline(model, montage, frameBytes: 15, frameRate: 250)) - HeapCensus.LiveBytes();

        Assert.InRange(bytes, 10_000, 17_500);
    }
}
