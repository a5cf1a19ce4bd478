using EegEdge.Studies.Classifiers;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;

namespace EegEdge.Studies.RiskLevels;

/// <summary>Four ways to settle one fitness for a block of words: three epochs of the first channel, then of the next.</summary>
internal static class PostClassifiers
{
    public const int EpochsPerBlock = 3;

    /// <summary>The largest singular value of the fitness matrix, over the square root of its size.</summary>
    public static double Svd(CodeWord[] block) => FitnessMatrix(block).L2Norm() / Math.Sqrt(block.Length);

    /// <summary>The mean fitness of the heavier part of a von Mises-Fisher mixture over the words' letter counts.</summary>
    public static double Em(CodeWord[] block)
    {
        double[] fitness = Fitness(block);
        double mean = fitness.Average();
        var mixture = new VonMisesFisherMixture(
            Array.ConvertAll(block, word => word.Direction()), Array.ConvertAll(fitness, value => value > mean));
        double[] membership = mixture.Fit().MaxBy(component => component.Sum())!;
        return membership.Zip(fitness, (share, value) => share * value).Sum() / membership.Sum();
    }

    /// <summary>The mean of the heavier part of a Gaussian mixture over the fitness values.</summary>
    public static double Mem(CodeWord[] block) => NearestCentreMixture.Fit(Fitness(block)).MaxBy(component => component.Weight).Mean;

    /// <summary>The median of the block rebuilt from its first principal component. Its mean would be that of the block itself.</summary>
    public static double Pca(CodeWord[] block)
    {
        var matrix = FitnessMatrix(block);
        var means = matrix.ColumnSums() / matrix.RowCount;
        var centred = matrix.MapIndexed((_, epoch, value) => value - means[epoch]);

        // Eigenvalues come in ascending order.
        var axis = centred.TransposeThisAndMultiply(centred).Evd(Symmetricity.Symmetric).EigenVectors.Column(EpochsPerBlock - 1);
        return (centred * axis).OuterProduct(axis).MapIndexed((_, epoch, value) => value + means[epoch]).Enumerate().Median();
    }

    private static double[] Fitness(CodeWord[] block) => Array.ConvertAll(block, word => word.Fitness);

    private static Matrix<double> FitnessMatrix(CodeWord[] block) =>
        Matrix<double>.Build.DenseOfRowMajor(block.Length / EpochsPerBlock, EpochsPerBlock, Fitness(block));
}
