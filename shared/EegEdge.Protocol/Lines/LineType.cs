namespace EegEdge.Protocol;

/// <summary>The first word of each line that a device sends.</summary>
public static class LineType
{
    public const string State = "state";
    public const string Epoch = "epoch";
    public const string Event = "event";
    public const string Test = "test";
    public const string Tested = "tested";
    public const string Device = "device";
    public const string Inputs = "inputs";
    public const string Model = "model";
    public const string Counts = "counts";
    public const string Ok = "ok";
    public const string Error = "error";
    public const string Entry = "entry";
    public const string Raw = "raw";
}
