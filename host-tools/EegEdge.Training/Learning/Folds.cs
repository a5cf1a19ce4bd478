namespace EegEdge.Training.Learning;

/// <summary>One split of a data set, as ascending indices.</summary>
public sealed record Fold(int[] Train, int[] Test);

/// <summary>Splits for validation. The same seed always gives the same split, and no test side is empty.</summary>
public static class Folds
{
    /// <summary>At most <paramref name="count"/> folds, each with its share of every class.</summary>
    public static Fold[] Stratified<TClass>(IReadOnlyList<TClass> classes, int count, int seed)
    {
        var random = new Random(seed);
        int[] foldOf = new int[classes.Count];
        int dealt = 0;
        foreach (int index in Members(classes).SelectMany(members => Shuffled(members, random)))
        {
            foldOf[index] = dealt++ % count;
        }

        return LeaveOneGroupOut(foldOf);
    }

    /// <summary>At most <paramref name="count"/> folds of similar size that never divide a group.</summary>
    public static Fold[] Grouped<TGroup>(IReadOnlyList<TGroup> groups, int count, int seed)
    {
        int[] foldOf = new int[groups.Count], sizes = new int[count];
        foreach (int[] members in Shuffled(Members(groups), new Random(seed)).OrderByDescending(members => members.Length))
        {
            int smallest = Array.IndexOf(sizes, sizes.Min());
            sizes[smallest] += members.Length;
            Array.ForEach(members, index => foldOf[index] = smallest);
        }

        return LeaveOneGroupOut(foldOf);
    }

    /// <summary>One fold a group, in the order in which the groups first appear.</summary>
    public static Fold[] LeaveOneGroupOut<TGroup>(IReadOnlyList<TGroup> groups) =>
        [.. Members(groups).Select(members => Holding(members, groups.Count))];

    /// <summary>One split that draws these shares of every class. What they leave over is on neither side.</summary>
    public static Fold Holdout<TClass>(IReadOnlyList<TClass> classes, double trainShare, double testShare, int seed)
    {
        var random = new Random(seed);
        List<int> train = [], test = [];
        foreach (int[] members in Members(classes))
        {
            int[] drawn = Shuffled(members, random);
            int testCount = Math.Max(1, (int)Math.Round(drawn.Length * testShare));
            test.AddRange(drawn.Take(testCount));
            train.AddRange(drawn.Skip(testCount).Take((int)Math.Round(drawn.Length * trainShare)));
        }

        return new Fold([.. train.Order()], [.. test.Order()]);
    }

    /// <summary>The items on one side of a fold.</summary>
    public static T[] At<T>(this IReadOnlyList<T> items, int[] indices) => Array.ConvertAll(indices, index => items[index]);

    private static int[][] Members<TKey>(IReadOnlyList<TKey> keys) =>
        [.. Enumerable.Range(0, keys.Count).GroupBy(index => keys[index]).Select(members => members.ToArray())];

    private static T[] Shuffled<T>(T[] items, Random random)
    {
        random.Shuffle(items);
        return items;
    }

    private static Fold Holding(int[] test, int total) => new([.. Enumerable.Range(0, total).Except(test)], test);
}
