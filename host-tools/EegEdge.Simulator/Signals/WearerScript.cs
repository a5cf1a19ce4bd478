namespace EegEdge.Simulator.Signals;

public enum Activity
{
    Resting,
    Blinking,
    Seizure,
    Recovering,
}

/// <summary>A stretch of the synthetic wearer's day.</summary>
public sealed record Scene(Activity Activity, double Seconds);

/// <summary>What the synthetic wearer does, over and over.</summary>
public sealed class WearerScript(params Scene[] scenes)
{
    /// <summary>The story that <c>demo</c> tells.</summary>
    public static WearerScript Story { get; } = new(
        new(Activity.Resting, 10),
        new(Activity.Blinking, 8),
        new(Activity.Resting, 4),
        new(Activity.Seizure, 28),
        new(Activity.Recovering, 22));

    public double Seconds { get; } = scenes.Sum(scene => scene.Seconds);

    public (double Start, double End) FirstSpanOf(Activity activity)
    {
        double start = scenes.TakeWhile(scene => scene.Activity != activity).Sum(scene => scene.Seconds);
        return (start, start + At(start).Scene.Seconds);
    }

    /// <summary>The scene at a time, and the seconds since it began.</summary>
    public (Scene Scene, double Elapsed) At(double seconds)
    {
        double elapsed = seconds % Seconds;
        int index = 0;
        for (; index < scenes.Length - 1 && elapsed >= scenes[index].Seconds; index++)
        {
            elapsed -= scenes[index].Seconds;
        }

        return (scenes[index], elapsed);
    }
}
