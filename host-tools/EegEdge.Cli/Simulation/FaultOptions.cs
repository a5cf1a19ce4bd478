using System.CommandLine;
using EegEdge.Simulator.Faults;

namespace EegEdge.Cli.Simulation;

/// <summary><c>--fault</c>, and the options that time it.</summary>
internal sealed class FaultOptions
{
    private const double LatestSeconds = 1e7;

    /// <summary>A served device repeats its fault, so that a client that connects late still sees it.</summary>
    private const double HealthySecondsWhenServed = 25;

    private readonly Option<string?> _name = new("--fault")
    {
        Description = $"Make something go wrong: {string.Join(", ", Fault.All.Select(fault => fault.Name))}.",
        HelpName = "NAME",
    };

    private readonly RangeOption _start = new("--fault-at", 0, LatestSeconds)
    {
        Description = "When the fault starts; 5 if not given.",
        HelpName = "seconds",
    };
    private readonly RangeOption _duration = new("--fault-for", 0, LatestSeconds)
    {
        Description = "How long it lasts; 5 if not given.",
        HelpName = "seconds",
    };

    public FaultOptions(Command command)
    {
        _name.AcceptOnlyFromAmong([.. Fault.All.Select(fault => fault.Name)]);
        command.Options.Add(_name);
        command.Options.Add(_start);
        command.Options.Add(_duration);
    }

    public Fault? Read(ParseResult call, bool isServed)
    {
        if (Fault.All.SingleOrDefault(known => known.Name == call.GetValue(_name)) is not { } fault)
        {
            return (call.GetValue(_start) ?? call.GetValue(_duration)) is null
                ? null
                : throw new UsageException("--fault-at and --fault-for time a fault; name one with --fault.");
        }

        fault = fault with { Start = call.GetValue(_start) ?? fault.Start, Duration = call.GetValue(_duration) ?? fault.Duration };
        return isServed && fault.Every is null ? fault with { Every = fault.Duration + HealthySecondsWhenServed } : fault;
    }
}
