namespace EegEdge.Recordings.Labels;

public enum ClipLabel
{
    /// <summary>The label was left empty: <see cref="SeizureLabels"/> finds the seizures.</summary>
    FromAnnotations,
    Seizure,
    Background,
}

/// <summary>One row of a manifest. A text that the row does not give is empty.</summary>
/// <param name="File">As the manifest writes it.</param>
/// <param name="Path">The full path of a file that exists.</param>
public sealed record ManifestEntry(string File, string Path, string Subject, ClipLabel Label, string Episode, string Kind)
{
    /// <summary>The hospital, amplifier or data set that the recording comes from.</summary>
    public string Source { get; init; } = "";

    /// <summary>Found in a folder, and not named by the user. If it cannot be read, a job skips it and says so.</summary>
    public bool IsDiscovered { get; init; }
}
