namespace EegEdge.Firmware.Configuration;

/// <summary>Decides whether settings describe a device that can work.</summary>
internal static class SettingsRules
{
    public const int LongestName = 20;
    public const int LongestElectrodeName = 15;
    public const int MostSensitivitySteps = 5;

    private const int RequiredPins = 5;
    private const int HighestPin = 56;

    public static string? FindProblem(DeviceSettings settings) =>
        FindPinProblem(settings) ?? FindChipProblem(settings) ?? FindElectrodeProblem(settings) ?? FindOtherProblem(settings);

    private static string? FindPinProblem(DeviceSettings settings)
    {
        string[] names =
        {
            "SclkPin", "MosiPin", "MisoPin", "ChipSelectPin", "DataReadyPin", "SecondChipSelectPin", "StartPin", "ResetPin",
            "PowerDownPin", "ClockSelectPin", "LedPin", "BuzzerPin", "ButtonPin", "UartTxPin", "UartRxPin", "BatteryPin",
        };
        int[] pins = settings.Pins();
        for (int i = 0; i < pins.Length; i++)
        {
            if (pins[i] == DeviceSettings.NoPin && i >= RequiredPins)
            {
                continue;
            }

            if (pins[i] is < 0 or > HighestPin)
            {
                return names[i] + " must be a GPIO number from 0 to 56.";
            }

            for (int earlier = 0; earlier < i; earlier++)
            {
                if (pins[earlier] == pins[i])
                {
                    return names[i] + " is the same pin as " + names[earlier] + ".";
                }
            }
        }

        bool halfAUart = settings.UartTxPin == DeviceSettings.NoPin != (settings.UartRxPin == DeviceSettings.NoPin);
        return halfAUart ? "UartTxPin and UartRxPin must both be given, or neither." : null;
    }

    private static string? FindChipProblem(DeviceSettings settings)
    {
        if (settings.Layout is < ChipLayout.OneChip or > ChipLayout.DaisyChain)
        {
            return "Layout must be one chip, a cascade or a daisy chain.";
        }

        if (settings.ChipCount == 2 && settings.SecondChipSelectPin == DeviceSettings.NoPin)
        {
            return "SecondChipSelectPin is needed with two chips.";
        }

        if (settings.ChipCount == 2 && settings.StartPin == DeviceSettings.NoPin)
        {
            return "StartPin is needed with two chips, which must start together.";
        }

        if (settings.ChannelsPerChip is not (4 or 6 or 8))
        {
            return "ChannelsPerChip must be 4, 6 or 8.";
        }

        if (settings.ClockHertz != DeviceSettings.StandardClockHertz
            && !(settings.ClockHertz == DeviceSettings.SlowClockHertz && settings.ExternalClock))
        {
            return "ClockHertz must be 2048000, or 1638400 with an external clock.";
        }

        // The chip needs four clock periods to decode a byte, and its oscillator may run 2.5% slow.
        return settings.SpiHertz < 500_000 || settings.SpiHertz > settings.ClockHertz / 20 * 39
            ? "SpiHertz must be from 500000 to 1.95 times the chip's clock."
            : null;
    }

    private static string? FindElectrodeProblem(DeviceSettings settings)
    {
        string[] electrodes = settings.Electrodes;
        if (electrodes.Length != settings.InputCount)
        {
            return "Electrodes must have one entry for each of the " + settings.InputCount.ToString() + " inputs.";
        }

        int wired = 0;
        for (int i = 0; i < electrodes.Length; i++)
        {
            if (electrodes[i].Length == 0)
            {
                continue;
            }

            wired++;
            if (!IsWord(electrodes[i], LongestElectrodeName))
            {
                return "Electrodes must be names of up to 15 letters, digits and hyphens.";
            }

            string? problem = FindInputProblem(electrodes[i], settings);
            if (problem != null)
            {
                return problem;
            }

            for (int earlier = 0; earlier < i; earlier++)
            {
                if (electrodes[earlier] == electrodes[i])
                {
                    return "Electrodes names " + electrodes[i] + " twice.";
                }
            }
        }

        if (wired == 0)
        {
            return "Electrodes must name at least one input.";
        }

        return IsWord(settings.Reference, LongestElectrodeName) ? null : "Reference must be up to 15 letters, digits and hyphens.";
    }

    private static string? FindInputProblem(string input, DeviceSettings settings)
    {
        int hyphen = input.IndexOf('-');
        if (hyphen < 0)
        {
            return settings.Reference.Length == 0 ? "Reference is missing, and " + input + " must be measured against something."
                : input == settings.Reference ? "Reference is " + input + ", which Electrodes also names."
                : null;
        }

        string minus = input.Substring(hyphen + 1);
        if (hyphen == 0 || minus.Length == 0 || hyphen != input.LastIndexOf('-') || minus == input.Substring(0, hyphen))
        {
            return "Electrodes has '" + input + "', which is neither one electrode nor a pair such as F7-T7.";
        }

        return settings.UseSrb1 ? "UseSrb1 must be false, or the pair " + input + " would lose its second electrode." : null;
    }

    private static string? FindOtherProblem(DeviceSettings settings)
    {
        if (settings.Name.Length == 0 || !IsWord(settings.Name, LongestName))
        {
            return "Name must be 1 to 20 letters, digits and hyphens.";
        }

        if (settings.Passkey is < DeviceSettings.NoPasskey or > 999_999)
        {
            return "Passkey must have six digits.";
        }

        if (settings.UartBaud is < 9600 or > 5_000_000)
        {
            return "UartBaud must be from 9600 to 5000000.";
        }

        if (settings.Sensitivity is < -MostSensitivitySteps or > MostSensitivitySteps)
        {
            return "Sensitivity must be from -5 to 5.";
        }

        if (settings.BatteryDivider is < 1000 or > 20_000)
        {
            return "BatteryDivider must be from 1000 to 20000 thousandths.";
        }

        return settings.ProlongedSeconds is < 30 or > 1800 ? "ProlongedSeconds must be from 30 to 1800." : null;
    }

    private static bool IsWord(string text, int longest)
    {
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i] is not ((>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or (>= '0' and <= '9') or '-' or '_'))
            {
                return false;
            }
        }

        return text.Length <= longest;
    }
}
