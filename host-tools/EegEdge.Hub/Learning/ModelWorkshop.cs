using EegEdge.Core;
using EegEdge.Devices;
using EegEdge.Devices.Monitoring;
using EegEdge.Hub.Watching;

namespace EegEdge.Hub.Learning;

/// <summary>
/// Adapts, uploads and restores the device's model, one job at a time. A job that cannot be done throws
/// <see cref="InvalidDataException"/>, <see cref="IOException"/> or <see cref="TimeoutException"/>, with a sentence for the page.
/// </summary>
internal sealed class ModelWorkshop(ModelShelf shelf, Learner learner, Vigil vigil, DeviceErrands errands)
{
    private static readonly TimeSpan CatchUp = TimeSpan.FromSeconds(3);

    private readonly SeatLimit _jobs = new(1);
    private CandidateModel? _candidate;

    /// <summary>Null too once the device runs another model than the one that it was compared with.</summary>
    public CandidateModel? Candidate => _candidate?.Replaces == ActiveChecksum ? _candidate : null;

    public bool CanRestore => shelf.Previous is { } previous && ModelShelf.ChecksumOf(previous) != ActiveChecksum;

    private string? ActiveChecksum => vigil.Device?.Model.Crc;

    public Task AdaptAsync(CancellationToken cancellation) => AloneAsync(async () =>
    {
        var present = Active();
        _candidate = await Task.Factory.StartNew(
            () => learner.Adapt(present, cancellation), cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    });

    /// <param name="checksum">That of the candidate which the person saw, since another page may have made a new one.</param>
    public Task UploadAsync(string checksum) => AloneAsync(() => Candidate is { } candidate && candidate.Checksum == checksum
        ? InstallAsync(candidate.Model, Active())
        : throw new InvalidDataException("That is no longer the model on offer; learn from the verdicts again."));

    public Task RestoreAsync() => AloneAsync(() => CanRestore
        ? InstallAsync(shelf.Previous!, replaced: null)
        : throw new InvalidDataException("There is no previous model to put back."));

    private Model Active() => ActiveChecksum switch
    {
        null or "" => throw new InvalidDataException("The device has not named a model; wait until it is connected and has one."),
        var checksum => shelf.Find(checksum)
            ?? throw new InvalidDataException($"The hub has no copy of the device's model, {checksum}; start it with that model's file."),
    };

    private async Task InstallAsync(Model model, Model? replaced)
    {
        if (vigil.Status is not { Link: LinkState.Live, Seizure: null, Alarm: null })
        {
            throw new InvalidDataException("A new model stops the device for some seconds; wait until it is connected and has no alarm.");
        }

        // The way back is stored before the device is touched.
        shelf.Keep(model);
        if (replaced is not null)
        {
            shelf.KeepAsPrevious(replaced);
        }

        await errands.RunAsync(device =>
        {
            // The watch reads the same lines a little later, and the page is about to ask it which model runs.
            var active = ModelUpload.Send(device, model);
            for (long start = device.Time.GetTimestamp(); ActiveChecksum != active.Crc && device.Time.GetElapsedTime(start) < CatchUp;)
            {
                device.Receive(CatchUp);
            }

            return active;
        });
    }

    private async Task AloneAsync(Func<Task> job)
    {
        using var seat = _jobs.TryTake() ?? throw new InvalidDataException("The hub is busy with a model; wait for it.");
        await job();
    }
}
