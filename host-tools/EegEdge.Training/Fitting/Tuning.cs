using EegEdge.Core.Features;

namespace EegEdge.Training.Fitting;

/// <summary>The constants of the recipe. docs/results.md says on which people they were chosen.</summary>
internal sealed record Tuning
{
    /// <summary>For people and amplifiers that the model has never met: smooth, and blind to which channel is which.</summary>
    public static Tuning General { get; } = new();

    /// <summary>For one person, whose seizures tend to repeat their focus and size.</summary>
    public static Tuning Personal { get; } = new()
    {
        Features = [.. General.Features, Feature.D1, Feature.A4],
        LocalFeatures = 3,
        Cost = 500,
        OtherGainWeight = 0.05,
        AlarmedShare = 0.03,
        UnfamiliarWeight = 0.04,
        AmplitudeEmphasis = 1.5,
    };

    /// <summary>The first is the amplitude that the others are taken against. With the second it picks the focus.</summary>
    public int[] Features { get; init; } =
        [Feature.Slope, Feature.Rhythm, Feature.D2, Feature.FastSlope, Feature.Burst, Feature.Drift, Feature.Alpha];

    /// <summary>How many of the first features are also given channel by channel.</summary>
    public int LocalFeatures { get; init; }

    public int Components { get; init; } = 12;

    public int Prototypes { get; init; } = 24;

    /// <summary>Of exp(-gamma d²), for components whose variances sum to one.</summary>
    public double Gamma { get; init; } = 0.5;

    /// <summary>The LS-SVM's cost, for weights that sum to one.</summary>
    public double Cost { get; init; } = 50;

    /// <summary>What an epoch's copies at half and at double gain each weigh beside it.</summary>
    public double OtherGainWeight { get; init; } = 0.4;

    /// <summary>What people without seizures weigh beside the patients' background. Most are easy to tell apart.</summary>
    public double SeizureFreeWeight { get; init; } = 0.25;

    /// <summary>What other people weigh in a personal model, to which they show the background that its owner's clips lack.</summary>
    public double OtherPeopleWeight { get; init; } = 0.1;

    /// <summary>The share of the patients' short held-out clips of background that may raise an alarm.</summary>
    public double AlarmedShare { get; init; } = 0.08;

    /// <summary>The log-odds below which no alarm is raised, however quiet the training background is.</summary>
    public double LowestAlarm { get; init; } = 1;

    /// <summary>In log-odds.</summary>
    public double LargestDiscount { get; init; } = 1.5;

    /// <summary>How firmly EEG unlike anything learnt is taken for background. One person's clips leave most EEG unfamiliar.</summary>
    public double UnfamiliarWeight { get; init; }

    /// <summary>What amplitude counts for in the projection, beside each other input.</summary>
    public double AmplitudeEmphasis { get; init; } = 1;

    /// <summary>The same for alpha, which is mostly zero, so that standardising it would let it crowd out the rest.</summary>
    public double AlphaEmphasis { get; init; } = 0.6;
}
