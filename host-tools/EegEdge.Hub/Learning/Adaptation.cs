using EegEdge.Core;

namespace EegEdge.Hub.Learning;

internal sealed record ModelTally(int Seizures, int SeizuresFound, int FalseAlarms, double BackgroundHours, double? MedianDelaySeconds);

internal sealed record AdaptationResult(Model Model);

/// <summary>Training cannot adapt a model yet, so the hub says so.</summary>
internal static class Adaptation
{
    public static AdaptationResult Run(Model model, string manifest, CancellationToken cancellation) => throw Absent();

    public static ModelTally[] Compare(IReadOnlyList<Model> models, string manifest, CancellationToken cancellation) => throw Absent();

    private static InvalidDataException Absent() => new("This build cannot adapt a model; train one on the hub's folder.");
}
