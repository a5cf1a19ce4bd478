using EegEdge.Training.Datasets;

namespace EegEdge.Training.Fitting;

/// <summary>Up to ten minutes of one class from one clip, as the classifier's inputs.</summary>
/// <param name="Epochs">Null where the device would not judge.</param>
internal sealed record Stretch(Clip Clip, bool IsSeizure, double[]?[] Epochs)
{
    private const int MostEpochs = 300;

    public double[][] Judged { get; } = [.. Epochs.OfType<double[]>()];

    public static Stretch[] From(IEnumerable<Excerpt> excerpts, InputSpace space) =>
    [
        .. from excerpt in excerpts
           from epochs in excerpt.Epochs.Chunk(MostEpochs)
           let inputs = Array.ConvertAll(epochs, epoch => space.InputsOf(epoch.Features, epoch.Qualities))
           let stretch = new Stretch(excerpt.Clip, excerpt.IsSeizure, inputs)
           where stretch.Judged.Length > 0
           select stretch,
    ];

    /// <summary>The subjects who have a seizure.</summary>
    public static HashSet<string> Patients(IEnumerable<Stretch> stretches) =>
        [.. stretches.Where(stretch => stretch.IsSeizure).Select(stretch => stretch.Clip.Subject)];

    public static bool HaveBothClasses(IEnumerable<Stretch> stretches) => stretches.DistinctBy(stretch => stretch.IsSeizure).Count() == 2;
}
