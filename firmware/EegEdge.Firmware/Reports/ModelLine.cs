using EegEdge.Firmware.Link;
using EegEdge.Firmware.Monitoring;
using EegEdge.Protocol;

namespace EegEdge.Firmware.Reports;

/// <summary>The <c>model</c> line.</summary>
internal sealed class ModelLine(Supervisor supervisor) : Message
{
    private ActiveModel? _model;

    public override string Type => LineType.Model;

    public override bool WritePart(LineWriter line, int part)
    {
        ActiveModel model = _model = part == 0 ? supervisor.Model : _model!;
        return part switch
        {
            0 => line.Field(" source=", SourceOf(model)),
            1 => line.Field(" bytes=", model.Length),
            2 => line.HexField(" crc=", model.Checksum),
            3 when model.Problem != null => line.LongText(" channels= message=", model.Problem),
            _ => model.Problem == null && line.ListItem(" channels=", model.Channels, part - 3),
        };
    }

    private static string SourceOf(ActiveModel model) =>
        model.Problem != null ? Vocabulary.NoModel : model.IsStored ? Vocabulary.StoredModel : Vocabulary.BuiltInModel;
}
