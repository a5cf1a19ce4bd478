using EegEdge.Devices.Link;
using EegEdge.Hub.Calling;
using EegEdge.Hub.Diary;
using EegEdge.Hub.Eeg;
using EegEdge.Hub.Learning;
using EegEdge.Hub.Links;
using EegEdge.Hub.Watching;

namespace EegEdge.Hub;

/// <summary>The parts of a hub, joined. <see cref="RunAsync"/> gives them their threads; a test may step them instead.</summary>
public sealed class BedsideHub : IAsyncDisposable
{
    private static readonly TimeSpan HousekeepingSlice = TimeSpan.FromMilliseconds(200);

    private readonly IDisposable _claim;
    private readonly TappedLink _link;
    private readonly DeviceErrands _errands;

    /// <param name="link">It must never block for long, and is silent while the device is away. The hub disposes of it.</param>
    public BedsideHub(HubOptions options, ITransport link, HubTroubles troubles)
    {
        (Options, Troubles, _link) = (options, troubles, new TappedLink(link));
        _claim = options.Folder.Claim();
        try
        {
            Diary = new EventDiary(options.Folder.Database, troubles, options.Warn);
        }
        catch
        {
            _claim.Dispose();
            throw;
        }

        Housekeeper = new Housekeeper(options.Folder, Diary, options.CapBytes, troubles, options.Time);
        Vigil = new Vigil(new DeviceClient(_link, options.Time, CancellationToken.None), Diary, Housekeeper.Clock, troubles, block =>
        {
            Housekeeper.Accept(block);
            Traces.Add(block);
        });
        _errands = new DeviceErrands(_link, Vigil, options.Time);
        var shelf = new ModelShelf(options.Folder, options.KnownModels);
        Models = new ModelWorkshop(shelf, new Learner(options.Folder, Housekeeper, Diary), Vigil, _errands);
        Switchboard = new Switchboard(options, troubles);
        Vigil.Stepped += Switchboard.Follow;
    }

    public HubOptions Options { get; }

    public HubTroubles Troubles { get; }

    internal EventDiary Diary { get; }

    internal Housekeeper Housekeeper { get; }

    internal Vigil Vigil { get; }

    internal LiveTraces Traces { get; } = new();

    internal ModelWorkshop Models { get; }

    internal Switchboard Switchboard { get; }

    /// <summary>Whether another thread is waiting for the next <see cref="Watch"/>.</summary>
    public bool IsAwaited => Vigil.HasRequests || _errands.HasWaiting;

    /// <summary>Takes in the device's next message, if one comes within a moment, and then runs any errand that is due.</summary>
    public void Watch(CancellationToken stop)
    {
        Vigil.Step();
        _errands.RunDue(stop);
    }

    /// <summary>Runs until it is stopped. If any thread fails the whole hub ends, so that a service manager starts it afresh.</summary>
    public async Task RunAsync(CancellationToken stop)
    {
        using var any = CancellationTokenSource.CreateLinkedTokenSource(stop);
        Task[] threads =
        [
            Repeat(() => Watch(any.Token), any.Token),
            Repeat(() => Housekeeper.Record(HousekeepingSlice), any.Token),
            Repeat(Tidy, any.Token),
        ];
        await Task.WhenAny(threads);
        await any.CancelAsync();
        await Task.WhenAll(threads);

        void Tidy()
        {
            Housekeeper.TidyIfDue();
            any.Token.WaitHandle.WaitOne(HousekeepingSlice);
        }
    }

    public async ValueTask DisposeAsync()
    {
        Vigil.Finish();
        Housekeeper.Dispose();
        await Switchboard.DisposeAsync();
        _link.Dispose();
        _claim.Dispose();
    }

    private static Task Repeat(Action step, CancellationToken stop) => Task.Factory.StartNew(
        () =>
        {
            try
            {
                while (!stop.IsCancellationRequested)
                {
                    step();
                }
            }
            catch (OperationCanceledException) when (stop.IsCancellationRequested)
            {
                // An errand was under way.
            }
        },
        CancellationToken.None,
        TaskCreationOptions.LongRunning,
        TaskScheduler.Default);
}
