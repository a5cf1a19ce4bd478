using EegEdge.Firmware.Link;
using EegEdge.Firmware.Loading;
using EegEdge.Protocol;

namespace EegEdge.Firmware.Reports;

/// <summary>The <c>model</c> line.</summary>
internal sealed class ModelLine(ActiveModel model) : Message
{
    public override string Type => LineType.Model;

    private string Source => model.Problem != null ? "none" : model.IsStored ? "stored" : "built-in";

    public override bool WritePart(LineWriter line, int part) => part switch
    {
        0 => line.Field(" source=", Source),
        1 => line.Field(" bytes=", model.Length),
        2 => line.HexField(" crc=", model.Checksum),
        3 when model.Problem != null => line.LongText(" channels= message=", model.Problem),
        _ => line.ListItem(" channels=", model.Channels, part - 3),
    };
}
