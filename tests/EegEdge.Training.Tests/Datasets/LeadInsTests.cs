using EegEdge.Training.Datasets;

namespace EegEdge.Training.Tests.Datasets;

public class LeadInsTests
{
    [Fact]
    public void A_clip_follows_the_last_full_seizure_free_clip_of_its_person_whatever_its_own_label()
    {
        var leadIns = LeadIns.Among(
        [
            Seizure("a1"), Rest("a2", 60), Rest("b1", 300), Rest("a3", 10), Seizure("a4"), Rest("a5", 90), Seizure("c1"), Seizure("c2"),
        ]);

        Assert.Equal(["a1 a5", "a2 a5", "a3 a2", "a4 a2", "a5 a2"], leadIns.Select(pair => $"{pair.Key} {pair.Value.File}").Order());
    }

    [Fact]
    public void Without_a_full_minute_the_longest_serves() =>
        Assert.Equal("a1", LeadIns.Among([Rest("a1", 20), Rest("a2", 12), Seizure("a3")])["a3"].File);

    private static Clip Rest(string name, double seconds) => new(name, name[..1], name, "k", [], seconds);

    private static Clip Seizure(string name) => new(name, name[..1], name, "k", [new(0, 100)], 100);
}
