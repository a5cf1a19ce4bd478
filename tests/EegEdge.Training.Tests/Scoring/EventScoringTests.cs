using CsCheck;
using EegEdge.Recordings.Labels;
using EegEdge.Training.Scoring;

namespace EegEdge.Training.Tests.Scoring;

public class EventScoringTests
{
    [Theory]
    [InlineData(960, 970, false)]
    [InlineData(960, 970.01, true)]
    [InlineData(1099.99, 1110, true)]
    [InlineData(1100, 1110, false)]
    public void A_seizure_is_widened_by_30_s_before_and_60_s_after(double start, double end, bool isFound) =>
        Assert.Equal(isFound ? new EventCounts(1, 0, 0) : new(0, 1, 1), EventScoring.Score([new(1000, 1040)], [new(start, end)]));

    [Theory]
    [InlineData(120.29, 1)]
    [InlineData(120.3, 2)]
    public void Events_less_than_90_s_apart_are_one_on_both_sides(double secondStart, int expected)
    {
        Interval[] events = [new(secondStart, 130), new(10.1, 10.1 + 20.2)];

        Assert.Equal(new EventCounts(0, expected, 0), EventScoring.Score([], events));
        Assert.Equal(new EventCounts(0, 0, expected), EventScoring.Score(events, []));
    }

    [Theory]
    [InlineData(300, 1)]
    [InlineData(300.01, 2)]
    [InlineData(752, 3)]
    public void Events_over_300_s_are_split(double seconds, int expected) =>
        Assert.Equal(expected, EventScoring.Score([], [new(0.1, 0.1 + seconds)]).FalsePositives);

    [Fact]
    public void An_event_inside_another_does_not_shorten_it() =>
        Assert.Equal(new EventCounts(1, 0, 0), EventScoring.Score([new(0, 250), new(10, 20)], [new(240, 245)]));

    [Fact]
    public void An_alarm_that_never_ends_pays_for_every_five_minutes() =>
        Assert.Equal(new EventCounts(1, 11, 0), EventScoring.Score([new(100, 140)], [new(0, 3600)]));

    [Fact]
    public void The_measures_follow_from_the_counts()
    {
        var counts = new EventCounts(2, 1, 1) + new EventCounts(1, 1, 0);

        Assert.Equal((0.75, 0.6, 6 / 9.0, 48), (counts.Sensitivity, counts.Precision, counts.F1, counts.FalseAlarmsPerDay(3600)));
    }

    [Fact]
    public void No_detections_score_zero()
    {
        var counts = EventScoring.Score([new(5, 10)], []);

        Assert.Equal((0, 0, 0), (counts.Sensitivity, counts.Precision, counts.F1));
    }

    [Fact]
    public void Agrees_with_the_rules_applied_second_by_second()
    {
        var events = Gen.Select(Gen.Int[0, 3000], Gen.Int[1, 500], (start, seconds) => new Interval(start, start + seconds)).Array[0, 6];
        Gen.Select(events, events).Always(
            pair =>
            {
                var (reference, hypothesis) = pair;
                var seizures = EventsBySecond(reference).Select(s => Enumerable.Range(s[0] - 30, s.Length + 90).ToHashSet()).ToList();
                var detections = EventsBySecond(hypothesis).ToList();
                var found = seizures.FindAll(seizure => detections.Exists(seizure.Overlaps));
                int falseAlarms = detections.Count(detection => !found.Exists(seizure => seizure.Overlaps(detection)));
                Assert.Equal(new(found.Count, falseAlarms, seizures.Count - found.Count), EventScoring.Score(reference, hypothesis));
            },
            200);
    }

    private static IEnumerable<int[]> EventsBySecond(Interval[] events)
    {
        List<List<int>> runs = [];
        foreach (int second in events.SelectMany(e => Enumerable.Range((int)e.Start, (int)e.Duration)).Distinct().Order())
        {
            if (runs.Count > 0 && second - runs[^1][^1] <= 90)
            {
                runs[^1].AddRange(Enumerable.Range(runs[^1][^1] + 1, second - runs[^1][^1]));
            }
            else
            {
                runs.Add([second]);
            }
        }

        return runs.SelectMany(run => run.Chunk(300));
    }
}
