using static EegEdge.IO.Wording;

namespace EegEdge.Recordings.Labels;

/// <summary>Leaves people out of a data set, such as those whom a model was trained on.</summary>
internal static class SubjectFilter
{
    /// <param name="excluded">Names; null for none. A BIDS subject may be named without its <c>sub-</c>.</param>
    public static IReadOnlyList<T> Without<T>(
        IReadOnlyList<T> items, Func<T, string> subjectOf, IReadOnlyList<string>? excluded, Action<string>? warn)
    {
        if (excluded is not { Count: > 0 })
        {
            return items;
        }

        var present = items.Select(item => Key(subjectOf(item))).ToHashSet();
        if (excluded.Where(name => !present.Contains(Key(name))).ToList() is { Count: > 0 } unknown)
        {
            warn?.Invoke($"No recording is of {List(unknown, 20)}, so none is left out for that name.");
        }

        var keys = excluded.Select(Key).ToHashSet();
        T[] kept = [.. items.Where(item => !keys.Contains(Key(subjectOf(item))))];
        return kept.Length > 0 ? kept : throw new InvalidDataException("Every subject is left out; name fewer.");
    }

    private static string Key(string name) => PersonName.Key(name).Replace("sub-", "");
}
