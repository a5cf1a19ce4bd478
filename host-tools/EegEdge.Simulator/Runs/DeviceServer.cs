using System.Diagnostics;
using EegEdge.Recordings;
using EegEdge.Simulator.Counting;
using EegEdge.Simulator.Signals;

namespace EegEdge.Simulator.Runs;

/// <summary>Keeps a simulated device running against the wall clock, with its UART on a pseudo-terminal.</summary>
/// <param name="Speed">Simulated seconds to a real one.</param>
public sealed record DeviceServer(Scenario Scenario, double Speed)
{
    private const double SliceSeconds = 0.02;
    private const int ReceiveBufferBytes = 4096;

    /// <summary>A recording to play in a loop, and the derivation that each of its signals is. Null for the synthetic wearer.</summary>
    public (Selection Signals, string[] Derivations)? Recording { get; init; }

    /// <summary>Serves until cancelled.</summary>
    /// <param name="onReady">Told the port's path once the device is monitoring.</param>
    public void Run(Action<string> onReady, CancellationToken cancellation) => Counted.Run(() =>
    {
        using var port = new PseudoTerminal();

        // A client may record any input, or upload a model that reads others.
        var device = (Scenario with { IsFullyWired = true }).Build();
        Scenario.Boot(device, Frames());
        device.Uart.BytesHeard += port.Write;
        onReady(port.Path);

        byte[] buffer = new byte[ReceiveBufferBytes];
        var wallClock = Stopwatch.StartNew();
        for (double due = 0; !cancellation.IsCancellationRequested;)
        {
            double early = due - wallClock.Elapsed.TotalSeconds;
            int count = port.Read(buffer, TimeSpan.FromSeconds(early > 0 ? Math.Clamp(early, 0.001, SliceSeconds) : 0));
            device.Uart.Send(buffer.AsSpan(0, Math.Min(count, ReceiveBufferBytes - device.Uart.Unread)));
            if (early <= 0)
            {
                device.RunFor(SliceSeconds);

                // After a stall of this process the device goes on from where it was, and does not race to catch up.
                due = Math.Max(due + (SliceSeconds / Speed), wallClock.Elapsed.TotalSeconds - (10 * SliceSeconds));
            }
        }
    });

    private IEnumerable<int[]> Frames() => Recording is var (signals, derivations)
        ? RecordedFrames.Looped(signals, new InputMixer(derivations, Scenario.Board), Scenario.Board.SampleRate)
        : SyntheticWearer.Frames(Scenario.Board, WearerScript.Story);
}
