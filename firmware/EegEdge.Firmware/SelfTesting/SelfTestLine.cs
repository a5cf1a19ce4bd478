using EegEdge.Firmware.Link;
using EegEdge.Protocol;

namespace EegEdge.Firmware.SelfTesting;

/// <summary>The <c>test</c> line of one self-test item.</summary>
internal sealed class SelfTestLine(string name, string result, long value, string unit, long lowest, long highest) : Message
{
    public override string Type => LineType.Test;

    public override bool WritePart(LineWriter line, int part) => part switch
    {
        0 => line.Field(" item=", name),
        1 => line.Field(" result=", result),
        2 => line.Field(" value=", value),
        3 => line.Field(" unit=", unit),
        4 => line.Field(" min=", lowest),
        5 => line.Field(" max=", highest),
        _ => false,
    };
}
