using EegEdge.Simulator;
using EegEdge.Simulator.Peripherals;

namespace EegEdge.Firmware.Tests;

/// <summary>The far end of one link. Every line that it hears must have a good checksum.</summary>
internal sealed class Listener
{
    private const int ChunkBytes = 64;

    private readonly SimulatedDevice _device;
    private readonly SimulatedLink _link;
    private uint _sequence = 0xABC00000;

    public Listener(SimulatedDevice device, SimulatedLink link)
    {
        (_device, _link) = (device, link);
        link.LineHeard += text => Lines.Add(Line.Parse(text));
    }

    public List<Line> Lines { get; } = [];

    public Line Last(string type) => Lines.Last(line => line.Type == type);

    public Line[] All(string type) => [.. Lines.Where(line => line.Type == type)];

    public uint Send(string verb, string arguments = "")
    {
        _link.Send(Line.Seal($"{verb} {++_sequence:X8} {arguments}".TrimEnd()));
        return _sequence;
    }

    /// <summary>Sends a command and runs the device until it has answered.</summary>
    public Line Ask(string verb, string arguments = "")
    {
        uint asked = Send(verb, arguments);
        return Await(line => line.Sequence == asked && line.Type is "ok" or "error", 60);
    }

    public void Do(string verb, string arguments = "")
    {
        var answer = Ask(verb, arguments);
        Assert.True(answer.Type == "ok", answer.Rest);
    }

    /// <summary>Runs the device until a new line matches.</summary>
    public Line Await(Func<Line, bool> matches, double seconds)
    {
        int next = Lines.Count;
        bool Heard()
        {
            while (next < Lines.Count && !matches(Lines[next]))
            {
                next++;
            }

            return next < Lines.Count;
        }

        Assert.True(_device.RunUntil(Heard, seconds), $"No such line came. The last: {Lines.LastOrDefault()}");
        return Lines[next];
    }

    public Line AwaitState(string state, double seconds = 15) => Await(line => line.Type == "state" && line["state"] == state, seconds);

    /// <summary>Sends a model, all but the commit.</summary>
    public void Transfer(byte[] model)
    {
        Do("upload", $"{model.Length}");
        for (int offset = 0; offset < model.Length; offset += ChunkBytes)
        {
            Do("chunk", $"{offset} {Convert.ToHexString(model.AsSpan(offset, Math.Min(ChunkBytes, model.Length - offset)))}");
        }
    }

    public Line Status(string type)
    {
        Do("status");
        return Last(type);
    }

    public Line[] Log(string first = "")
    {
        uint asked = Ask("log", first).Sequence;
        return [.. All("entry").Where(line => line.Sequence == asked)];
    }
}
