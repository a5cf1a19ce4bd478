using EegEdge.Training.Datasets;

namespace EegEdge.Training.Fitting;

/// <summary>Excerpts with the passages made from them. The folds of a validation share one, so that inputs are formed once.</summary>
internal sealed record PreparedExcerpts(IReadOnlyList<Excerpt> Excerpts, Passage[] Passages)
{
    /// <summary>Whole people can be taken out this way, because no one's inputs depend on another's clips.</summary>
    public PreparedExcerpts Without(IReadOnlySet<string> subjects) => new(
        [.. Excerpts.Where(excerpt => !subjects.Contains(excerpt.Clip.Subject))],
        Array.FindAll(Passages, passage => !subjects.Contains(passage.Clip.Subject)));
}
