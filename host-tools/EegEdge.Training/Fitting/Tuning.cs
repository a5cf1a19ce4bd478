using EegEdge.Core.Features;

namespace EegEdge.Training.Fitting;

/// <summary>The constants of the recipe. docs/results.md says on which people they were chosen.</summary>
internal sealed record Tuning
{
    /// <summary>For people and amplifiers that the model has never met: smooth, and blind to which channel is which.</summary>
    public static Tuning General { get; } = new();

    /// <summary>For one person, whose seizures tend to repeat their focus and size. The LS-SVM takes more of the memory.</summary>
    public static Tuning Personal { get; } = new()
    {
        DenoisedFeatures = [WaveFeature.DurationCovariance],
        LocalFeatures = 3,
        Components = 12,
        Prototypes = 24,
        SeizureFreeWeight = 0.5,
        Gamma = 0.5,
        Cost = 500,
        UnfamiliarWeight = 0.04,
        RelativeEmphasis = 0.5,
        Trees = 24,
        GainDoublings = 0.3,
        DisturbedWeight = 0.05,
        SyntheticSeizureWeight = 0.05,
        OnsetEpochs = 1000,
        LowestAlarm = 0.5,
        AlarmedShare = 0.03,
        LsSvmSamples = 2000,
        ForestSamples = 3000,
    };

    // The inputs.

    /// <summary>The first is the amplitude that the others are taken against. With the second it picks the focus.</summary>
    public int[] Features { get; init; } =
        [Feature.Slope, Feature.Rhythm, Feature.D2, Feature.D3, Feature.FastSlope, Feature.Burst, Feature.Drift, Feature.Alpha];

    /// <summary>
    /// Those of the papers' seven that are taken from the denoised trace. None finds more of a stranger's seizures, and the counts of
    /// peaks depend on the amplifier's gain, so a model that has them fails at another hospital.
    /// </summary>
    public int[] DenoisedFeatures { get; init; } = [];

    /// <summary>Those taken from OCCO's spiky part, if the model uses that front end.</summary>
    public int[] SpikyFeatures { get; init; } = [WaveFeature.DurationCovariance];

    /// <summary>How many of the first features are also given channel by channel.</summary>
    public int LocalFeatures { get; init; }

    // What the epochs weigh.

    /// <summary>What people without seizures weigh beside the patients' background.</summary>
    public double SeizureFreeWeight { get; init; } = 1.5;

    /// <summary>What synthetic seizures weigh beside the real ones.</summary>
    public double SyntheticSeizureWeight { get; init; } = 0.15;

    /// <summary>What other people weigh in a personal model, to which they show the background that its owner's clips lack.</summary>
    public double OtherPeopleWeight { get; init; } = 0.2;

    /// <summary>What a passage played from a cold start weighs beside the same passage as worn.</summary>
    public double ColdStartWeight { get; init; } = 1;

    /// <summary>The same for each copy with a synthetic artefact.</summary>
    public double DisturbedWeight { get; init; } = 0.3;

    /// <summary>An alarm is wanted early, so a seizure's epochs weigh half as much once so many have passed.</summary>
    public double OnsetEpochs { get; init; } = 20;

    /// <summary>For the forest, background that the LS-SVM takes for a seizure weighs up to this many times more.</summary>
    public double HardNegativeWeight { get; init; } = 4;

    /// <summary>For the forest, an epoch weighs e to this power times more than another of its seizure that scores one less.</summary>
    public double SeizurePeakPull { get; init; } = 1;

    /// <summary>The same within a passage of background.</summary>
    public double BackgroundPeakPull { get; init; } = 0.3;

    /// <summary>Each sample's gain is changed by up to this many doublings, either way.</summary>
    public double GainDoublings { get; init; } = 1.5;

    // The SVD and the LS-SVM.

    public int LsSvmSamples { get; init; } = 3000;

    public int Components { get; init; } = 8;

    public int Prototypes { get; init; } = 12;

    /// <summary>Of exp(-gamma d²), for components whose variances sum to one. A wide kernel reaches unusually large seizures.</summary>
    public double Gamma { get; init; } = 0.15;

    /// <summary>The LS-SVM's cost, for weights that sum to one.</summary>
    public double Cost { get; init; } = 1000;

    /// <summary>How firmly EEG unlike anything learnt is taken for background. One person's clips leave most EEG unfamiliar.</summary>
    public double UnfamiliarWeight { get; init; }

    /// <summary>What an input less its baseline counts for in the projection, beside the input itself.</summary>
    public double RelativeEmphasis { get; init; } = 1;

    // The forest.

    public int ForestSamples { get; init; } = 14_000;

    public int Trees { get; init; } = 64;

    public int TreeDepth { get; init; } = 3;

    public double LearningRate { get; init; } = 0.18;

    /// <summary>Holds back a leaf with little evidence, for weights that sum to about one.</summary>
    public double LeafRidge { get; init; } = 0.001;

    /// <summary>The share of the inputs that each level of a tree may choose from.</summary>
    public double ShareOfInputs { get; init; } = 0.5;

    // The alarm.

    /// <summary>The share of the patients' short held-out clips of background that may raise an alarm.</summary>
    public double AlarmedShare { get; init; } = 0.07;

    /// <summary>How often the rest of the held-out background may.</summary>
    public double AlarmsPerHour { get; init; } = 0.125;

    /// <summary>The log-odds below which no alarm is raised, however quiet the training background is.</summary>
    public double LowestAlarm { get; init; } = -0.5;

    /// <summary>In log-odds.</summary>
    public double LargestDiscount { get; init; } = 1.5;

    /// <summary>The context has averaged the inputs already.</summary>
    public int MeanEpochs { get; init; } = 1;

    public int AlarmEpochs { get; init; } = 2;
}
