using EegEdge.Core;
using EegEdge.Core.Detection;
using EegEdge.Core.Features;
using EegEdge.Core.Models;
using EegEdge.Recordings.Labels;
using EegEdge.Training.Datasets;
using EegEdge.Training.Fitting;

namespace EegEdge.Training.Tests.Fitting;

/// <summary>Fits on synthetic features, in which a seizure makes one channel large and rhythmic.</summary>
public class ModelFitterTests
{
    private const int NoFocus = -1;

    private readonly Random _random = new(5);

    [Theory]
    [InlineData(1, false, false)]
    [InlineData(4, false, false)]
    [InlineData(4, true, false)]
    [InlineData(4, false, true)]
    [InlineData(16, true, false)]
    public void The_integer_classifier_follows_its_floating_point_twin(int channels, bool isPersonal, bool isLinear)
    {
        var recipe = RecipeOf(channels) with { Kernel = isLinear ? ClassifierKernel.Linear : ClassifierKernel.Rbf };
        var excerpts = Episodes(4, channels);
        var (fitted, twin) = Fit(recipe, excerpts, isPersonal);
        var classifier = new Classifier(Model.Load(fitted.ToBytes()).Weights, channels);

        int[] errors = [.. excerpts.SelectMany(excerpt => excerpt.Epochs).Select(epoch =>
        {
            while (!classifier.Step(epoch.Features, epoch.Qualities))
            {
            }

            // Only the LS-SVM is rounded. From the same LS-SVM score, the forest must add the same.
            short[] inputs = Array.ConvertAll(classifier.Pool.Inputs, input => (short)input);
            int lsSvm = InputSpace.LsSvmScore(inputs), trees = Scorer.SumOf(twin.Forest, Scorer.LeavesOf(twin.Forest, inputs, lsSvm));
            Assert.Equal(inputs[^1], (classifier.Score - trees) >> Forest.ScoreShift);
            return Math.Abs(twin.SvdLsSvm.Score(inputs) - lsSvm);
        })];

        // A level is 1000 wide.
        Assert.InRange(errors.Average(), 0, 150);
        Assert.InRange(errors.Max(), 0, 500);
    }

    [Fact]
    public void The_same_input_gives_the_same_file()
    {
        var excerpts = Episodes(3, channels: 4);
        Assert.Equal(Fit(RecipeOf(4), excerpts).Model.ToBytes(), Fit(RecipeOf(4), excerpts).Model.ToBytes());
    }

    [Fact]
    public void A_general_model_finds_a_focus_that_it_never_saw_and_goes_on_without_a_channel()
    {
        var model = Fit(RecipeOf(4), Episodes(4, channels: 4)).Model;

        Assert.True(Alarms(model, Epochs(4, focus: 3)));
        Assert.True(Alarms(model, Epochs(4, focus: 3), lost: 0));
        Assert.False(Alarms(model, Epochs(4, NoFocus)));
        Assert.False(Alarms(model, Epochs(4, focus: 3), lost: 3));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_personal_model_learns_from_very_few_seizures_and_ignores_what_is_unlike_them(int seizures)
    {
        var model = Fit(RecipeOf(4), Episodes(seizures, channels: 4, subject: "me"), isPersonal: true).Model;

        Assert.True(Alarms(model, Epochs(4, focus: 0)));
        Assert.False(Alarms(model, Epochs(4, NoFocus)));
        Assert.False(Alarms(model, Epochs(4, NoFocus, amplitude: 20)));
        Assert.False(Alarms(model, Epochs(4, NoFocus, amplitude: 50_000)));
    }

    [Fact]
    public void Background_that_resembles_seizures_raises_the_alarm_threshold()
    {
        int HighEdge(Excerpt[] excerpts) => Fit(RecipeOf(4), excerpts).Model.Alarm.LevelEdges[2];
        var plain = Episodes(6, channels: 4);
        var clip = plain[1].Clip with { File = "mimic.edf" };
        var mimic = new Excerpt(clip, [.. Epochs(4, focus: 0).Take(5).Select(epoch => epoch with { IsSeizure = false })]);

        Assert.True(HighEdge([.. plain, mimic]) > HighEdge(plain) + 500);
    }

    [Fact]
    public void One_class_alone_is_refused() =>
        Assert.Throws<InvalidDataException>(() => Fit(RecipeOf(4), [.. Episodes(2, 4).Where(excerpt => excerpt.Epochs[0].IsSeizure)]));

    private static FittedModel Fit(Recipe recipe, Excerpt[] excerpts, bool isPersonal = false)
    {
        var fitter = new ModelFitter(recipe, isPersonal ? Tuning.Personal : Tuning.General);
        return fitter.Fit(fitter.Prepare(excerpts), borrowed: []);
    }

    private static Recipe RecipeOf(int channels) => new([.. Enumerable.Range(1, channels).Select(i => $"E{i}")], FrontEnd.Wavelet);

    private static bool Alarms(Model model, LabelledEpoch[] epochs, int lost = -1)
    {
        var judge = new EpochJudge(model);
        Array.Fill(judge.Report.Channels, ChannelQuality.Good);
        if (lost >= 0)
        {
            judge.Report.Channels[lost] = ChannelQuality.LeadOff;
        }

        return epochs.Any(epoch =>
        {
            judge.Begin(epoch.Features, framesLost: 0);
            while (!judge.Step())
            {
            }

            return judge.Report.IsAlarm;
        });
    }

    private Excerpt[] Episodes(int count, int channels, string? subject = null) =>
    [
        .. from episode in Enumerable.Range(0, count)
           from focus in new[] { 0, NoFocus }
           let seizures = focus == NoFocus ? [] : new Interval[] { new(0, 40) }
           let clip = new Clip($"{episode} {focus}.edf", subject ?? $"person{episode}", $"{episode}", "synthetic", seizures, Seconds: 40)
           select new Excerpt(clip, Epochs(channels, focus)),
    ];

    private LabelledEpoch[] Epochs(int channels, int focus, int amplitude = 1000) =>
    [
        .. Enumerable.Range(0, 20).Select(_ => new LabelledEpoch(
            focus != NoFocus,
            [.. Enumerable.Range(0, channels).Select(i => i == focus ? Channel(4 * amplitude, 65) : Channel(amplitude, 25))],
            [.. Enumerable.Repeat(ChannelQuality.Good, channels)])),
    ];

    private int[] Channel(int amplitude, int rhythm)
    {
        double level = amplitude * (0.7 + (0.6 * _random.NextDouble()));
        int[] features = [.. Enumerable.Range(0, Feature.Count).Select(_ => (int)(level * (0.9 + (0.2 * _random.NextDouble()))))];
        features[Feature.Rhythm] = rhythm + _random.Next(15);
        features[Feature.Alpha] = _random.Next(10);
        features[Feature.Wavelet + WaveFeature.DurationCovariance] = _random.Next(300, 500);
        return features;
    }
}
