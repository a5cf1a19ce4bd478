using EegEdge.Training.Datasets;

namespace EegEdge.Training.Tests.Datasets;

public class ClipTests
{
    [Fact]
    public void Moving_the_data_changes_no_draw_but_another_person_gets_their_own()
    {
        var clip = new Clip("s01/eeg.edf", "s01", "e1", "rest", [], 60);

        Assert.Equal(clip.Seed, (clip with { File = "/data/copy/s01/eeg.edf" }).Seed);
        Assert.NotEqual(clip.Seed, (clip with { File = "s02/eeg.edf", Subject = "s02" }).Seed);
    }
}
