using System.Text.Json;
using EegEdge.Firmware.Configuration;

namespace EegEdge.Firmware.Tests;

public sealed class SettingsTests
{
    [Fact]
    public void Every_property_survives_storing()
    {
        var settings = Wirings.Referential();
        var properties = typeof(DeviceSettings).GetProperties().Where(property => property.CanWrite).ToArray();
        int pin = 1;
        foreach (var property in properties.Where(property => property.Name.EndsWith("Pin", StringComparison.Ordinal)))
        {
            property.SetValue(settings, pin++);
        }

        (settings.Name, settings.Layout, settings.ChannelsPerChip) = ("Kitchen-2", ChipLayout.DaisyChain, 4);
        (settings.UartBaud, settings.SpiHertz, settings.ClockHertz) = (115_200, 1_000_000, DeviceSettings.SlowClockHertz);
        (settings.ExternalClock, settings.UsePulseCounter, settings.UseSrb1) = (true, true, false);
        (settings.BuzzerEnabled, settings.LeadOffEnabled, settings.ProlongedSeconds) = (false, false, 90);
        (settings.LatchEnabled, settings.Sensitivity, settings.BatteryDivider) = (false, -2, 3200);
        Assert.All(properties, property => Assert.NotEqual(property.GetValue(new DeviceSettings()), property.GetValue(settings)));

        Assert.Equal(JsonSerializer.Serialize(settings), JsonSerializer.Serialize(SettingsFormat.Decode(SettingsFormat.Encode(settings))));
    }

    [Fact]
    public void Damaged_cut_or_newer_bytes_give_usable_settings_or_none()
    {
        byte[] good = SettingsFormat.Encode(Wirings.Referential());
        var random = new Random(1);
        for (int i = 0; i < 2000; i++)
        {
            byte[] bytes = good[..(i % 2 == 0 ? good.Length : random.Next(1, good.Length))];
            bytes[random.Next(bytes.Length)] = (byte)random.Next();
            Assert.Null(SettingsFormat.Decode(bytes)?.FindProblem());
        }

        Assert.Null(SettingsFormat.Decode([3, .. good[1..]]));
    }

    [Theory]
    [InlineData("SclkPin", -1)]
    [InlineData("LedPin", 18)]
    [InlineData("UartTxPin", 33)]
    [InlineData("ChannelsPerChip", 5)]
    [InlineData("ClockHertz", DeviceSettings.SlowClockHertz)]
    [InlineData("SpiHertz", 4_000_000)]
    [InlineData("Sensitivity", 6)]
    [InlineData("BatteryDivider", 999)]
    [InlineData("BatteryPin", 18)]
    [InlineData("Passkey", 1_000_000)]
    [InlineData("Name", "two words")]
    [InlineData("Reference", "A,B")]
    [InlineData("Reference", "")]
    [InlineData("Reference", "F7")]
    [InlineData("Electrodes", new[] { "F7", "T7" })]
    [InlineData("Electrodes", new[] { "F7", "T7", "F7", "", "", "", "", "" })]
    [InlineData("Electrodes", new[] { "F7-", "", "", "", "", "", "", "" })]
    [InlineData("Electrodes", new[] { "", "", "", "", "", "", "", "" })]
    public void A_problem_begins_with_the_field_at_fault(string field, object value)
    {
        var settings = Wirings.Referential();

        typeof(DeviceSettings).GetProperty(field).SetValue(settings, value);

        Assert.StartsWith(field, settings.FindProblem(), StringComparison.Ordinal);
    }
}
