namespace EegEdge.Protocol;

/// <summary>The first word of each line that a device accepts, and the names that <see cref="Set"/> takes.</summary>
public static class CommandName
{
    public const string Status = "status";
    public const string Ack = "ack";
    public const string Mute = "mute";
    public const string Clock = "clock";
    public const string Mark = "mark";
    public const string SelfTest = "selftest";
    public const string Log = "log";
    public const string Stream = "stream";
    public const string Set = "set";
    public const string Upload = "upload";
    public const string Chunk = "chunk";
    public const string Commit = "commit";

    public const string BuzzerSetting = "buzzer";
    public const string LeadOffSetting = "leadoff";
    public const string ProlongedSetting = "prolonged";
    public const string ReferenceSetting = "reference";
    public const string ElectrodesSetting = "electrodes";
    public const string LatchSetting = "latch";
    public const string SensitivitySetting = "sensitivity";
}
