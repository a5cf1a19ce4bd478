using System.Text.Json;
using System.Text.RegularExpressions;
using EegEdge.Protocol;

namespace EegEdge.Hub.Tests;

public sealed class MqttTests
{
    [BrokerFact]
    public async Task Home_Assistant_can_discover_the_hub_hears_its_alarm_after_the_broker_restarts_and_gets_its_will()
    {
        using var broker = new Mosquitto();
        await broker.StartAsync();
        await using var room = new Bedroom(WornDevice.Tones((10, 40)));
        room.Options = room.Options with { Mqtt = broker.Address };
        room.Start().Run(6);
        room.Device.Say(
            LinkProtocol.Frame("device 00000000 protocol=1 firmware=1 name=#/+\"{{x}} rate=200 gain=24 buzzer=1 leadoff=1 prolonged=60"));
        room.Run(1);
        await Eventually.HoldsAsync(() => broker["/availability"] == "online" && broker["/state"].Contains("{{x}}"));

        var state = JsonElement.Parse(broker["/state"]);
        Assert.Equal(("#/+\"{{x}}", false), (state.GetProperty("name").GetString(), state.GetProperty("alarm").GetBoolean()));
        var entities =
            broker.Topics.Where(topic => Regex.IsMatch(topic.Key, @"^homeassistant/(binary_)?sensor/[\w-]+/[\w-]+/config$")).ToList();
        Assert.Equal(6, entities.Count);
        Assert.All(entities.Select(entity => JsonElement.Parse(entity.Value)), entity =>
        {
            Assert.Equal(broker["/state"], broker.Topics[entity.GetProperty("state_topic").GetString()]);
            Assert.Equal("online", broker.Topics[entity.GetProperty("availability_topic").GetString()]);
            Assert.True(state.TryGetProperty(
                Regex.Match(entity.GetProperty("value_template").GetString(), @"value_json\.(\w+)").Groups[1].Value, out _));
        });

        broker.Stop();
        room.RunUntil(status => status.State == "ALARM", 30);
        await broker.StartAsync();
        await Eventually.HoldsAsync(() =>
        {
            room.Time.Advance(TimeSpan.FromMilliseconds(100));
            return broker["/state"].Contains("\"alarm\":true") && broker["/availability"] == "online";
        });

        _ = room.Hub.Vigil.TestAsync();
        room.RunUntil(status => status.Testing, 1);
        await Eventually.HoldsAsync(() => broker["/message"].Contains("test") && broker["/state"].Contains("\"test\":true"));

        await room.StopAsync();
        await Eventually.HoldsAsync(() => broker["/availability"] == "offline");
        Assert.DoesNotContain("p@ss", string.Concat(room.Warnings));
    }

    [BrokerFact]
    public async Task A_wrong_password_is_shown_as_a_trouble()
    {
        using var broker = new Mosquitto();
        await broker.StartAsync();
        await using var room = new Bedroom();
        room.Options = room.Options with { Mqtt = new UriBuilder(broker.Address) { Password = "wrong" }.Uri };
        room.Start();

        await Eventually.HoldsAsync(() => room.Hub.Troubles.Has(HubPart.Mqtt));
        Assert.Contains("refused the connection", Assert.Single(room.Hub.Troubles.Current));
    }
}
