using EegEdge.Firmware.Link;
using EegEdge.Protocol;

namespace EegEdge.Firmware.SelfTesting;

/// <summary>Reports each item of a self-test as it is decided, and is itself the closing <c>tested</c> line.</summary>
internal sealed class SelfTestSummary(Outbox outbox) : Message
{
    private int _passed;
    private int _failed;
    private int _skipped;

    public override string Type => LineType.Tested;

    /// <returns>Whether the value is within the limits.</returns>
    public bool Measure(string name, long value, string unit, long lowest, long highest)
    {
        bool passed = value >= lowest && value <= highest;
        _passed += passed ? 1 : 0;
        _failed += passed ? 0 : 1;
        outbox.Post(new SelfTestLine(name, passed ? Vocabulary.Pass : Vocabulary.Fail, value, unit, lowest, highest));
        return passed;
    }

    /// <summary>For an item that the chip broke off, so that a summary can never look clean without it.</summary>
    public void Fail(string name) => _ = Measure(name, 0, "good-runs", 1, 1);

    public void Close() => outbox.Post(this);

    public void Skip(string name)
    {
        _skipped++;
        outbox.Post(new SelfTestLine(name, Vocabulary.Skip, 0, "", 0, 0));
    }

    public override bool WritePart(LineWriter line, int part) => part switch
    {
        0 => line.Field(" passed=", _passed),
        1 => line.Field(" failed=", _failed),
        2 => line.Field(" skipped=", _skipped),
        _ => false,
    };
}
