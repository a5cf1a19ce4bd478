using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using EegEdge.Hub.Watching;

namespace EegEdge.Hub.Calling;

/// <summary>What the hub publishes of a status. The device's name is only ever a value, never part of a topic or a template.</summary>
internal sealed record MqttState(
    string State, string? Level, bool Alarm, bool Sounding, bool Problem, bool Test, int? BatteryPercent, string Name)
{
    public static MqttState Of(HubStatus status) => new(
        status.State,
        status.Level?.ToString(),
        Alarm: status.Alarm is not null || status.Report is { IsAlarm: true } || status.Urgent || status.Testing,
        status.Sounding,
        Problem: status.Report is not { CanJudge: true },
        status.Testing,
        status.BatteryPercent,
        status.Name);

    public string ToJson() => JsonSerializer.Serialize(this, JsonSerializerOptions.Web);
}

/// <summary>The hub's topics, and their description for Home Assistant.</summary>
/// <param name="folder">The data folder. With the computer's name it tells this hub from any other on the broker.</param>
internal sealed class MqttTopics(string folder)
{
    public string Id { get; } =
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes($"{Environment.MachineName}\n{folder}")), 0, 4);

    public string Availability => $"eegedge/{Id}/availability";

    public string State => $"eegedge/{Id}/state";

    public string Message => $"eegedge/{Id}/message";

    public IEnumerable<(string Topic, string Payload)> Discovery() =>
    [
        Switch("alarm", "Seizure alarm", "safety"),
        Switch("sounding", "Needs an answer", "sound"),
        Switch("problem", "Cannot judge", "problem"),
        Entity("sensor", "state", "State", "{{ value_json.state }}", []),
        Entity("sensor", "level", "Risk level", "{{ value_json.level }}", []),
        Entity("sensor", "battery", "Battery", "{{ value_json.batteryPercent }}",
            new() { ["device_class"] = "battery", ["unit_of_measurement"] = "%" }),
    ];

    private (string, string) Switch(string field, string name, string deviceClass) => Entity(
        "binary_sensor", field, name, $"{{{{ 'ON' if value_json.{field} else 'OFF' }}}}", new() { ["device_class"] = deviceClass });

    private (string, string) Entity(string component, string key, string name, string template, JsonObject entity)
    {
        entity["name"] = name;
        entity["unique_id"] = $"eegedge_{Id}_{key}";
        entity["state_topic"] = State;
        entity["value_template"] = template;
        entity["availability_topic"] = Availability;
        entity["device"] =
            new JsonObject { ["identifiers"] = new JsonArray($"eegedge_{Id}"), ["name"] = "EegEdge", ["model"] = "Bedside hub" };
        return ($"homeassistant/{component}/eegedge_{Id}/{key}/config", entity.ToJsonString());
    }
}
