using EegEdge.Firmware.Link;
using EegEdge.Firmware.Monitoring;
using EegEdge.Protocol;

namespace EegEdge.Firmware.Reports;

/// <summary>The <c>inputs</c> line.</summary>
internal sealed class InputsLine(Supervisor supervisor) : Message
{
    public override string Type => LineType.Inputs;

    public override bool WritePart(LineWriter line, int part) =>
        part == 0
            ? line.LongText(" reference=", supervisor.Settings.Reference)
            : line.ListItem(" electrodes=", supervisor.Settings.Electrodes, part - 1);
}
