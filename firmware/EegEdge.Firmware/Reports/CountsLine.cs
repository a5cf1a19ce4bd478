using EegEdge.Firmware.Bookkeeping;
using EegEdge.Firmware.Link;
using EegEdge.Protocol;

namespace EegEdge.Firmware.Reports;

/// <summary>The <c>counts</c> line.</summary>
internal sealed class CountsLine(DeviceCounters counters) : Message
{
    public override string Type => LineType.Counts;

    public override bool WritePart(LineWriter line, int part) => part switch
    {
        0 => line.Field(" frames=", counters.FramesRead),
        1 => line.Field(" lost=", counters.FramesLost),
        2 => line.Field(" badFrames=", counters.BadFrames),
        3 => line.Field(" flashLost=", counters.FlashLost),
        4 => line.Field(" flashWrites=", counters.FlashWrites),
        5 => line.Field(" restarts=", counters.ChipRestarts),
        6 => line.Field(" badLines=", counters.BadLines),
        7 => line.Field(" unsent=", counters.UnsentLines),
        8 => line.Field(" rawLost=", counters.RawFramesLost),
        9 => line.Field(" logLost=", counters.LogEntriesLost),
        10 => line.Field(" slips=", counters.PhaseSlips),
        _ => false,
    };
}
