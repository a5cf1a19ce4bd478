using EegEdge.Firmware.Configuration;
using EegEdge.Protocol;
using EegEdge.SelfTest.Bench;

namespace EegEdge.SelfTest.Checks;

/// <summary>A day in two minutes: commands, an upload, a seizure, faults and a reboot with no chip, on the whole firmware.</summary>
internal sealed class StoryCheck() : Check("device story")
{
    /// <summary>Plays the story on a bench, which sums all that the device sends, stores and shows.</summary>
    public static void Play(BenchDevice bench)
    {
        bench.Boot();
        bench.Run(seconds: 8);
        bench.Command("clock", "1800000000");
        bench.Command("set", "prolonged 30");
        bench.Command("set", "electrodes A,B,C,D,E,F,G,H");
        bench.Command("dance");
        bench.Send(new byte[] { 0xFF, 0, (byte)'*', (byte)'\n' });
        Upload(bench, BenchModels.Loudness().ToBytes());
        bench.Run(seconds: 10);

        bench.Command("stream", "15");
        bench.Command("mark", "7");
        bench.Run(seconds: 1);
        bench.Command("stream", "0");

        bench.Wearer.Activity = BenchActivity.Seizure;
        bench.Run(seconds: 20);
        bench.Command("ack");
        bench.Run(seconds: 16);
        bench.Wearer.Activity = BenchActivity.Rest;
        bench.Command("mute", "5");
        bench.BatteryMillivolts = 3500;
        bench.Run(seconds: 12);

        SufferFaults(bench);
        bench.Chip.IsConnected = false;
        bench.Hang();
        bench.Run(seconds: 4);
        bench.Chip.IsConnected = true;
        bench.Run(seconds: 10);
        bench.Command("status");
        bench.IsButtonDown = true;
        bench.Run(seconds: 1);
        bench.IsButtonDown = false;
        bench.Command("log");
        bench.Run(seconds: 1);
    }

    protected override void Run(Checksum checksum) =>
        Play(new BenchDevice(ChipLayout.OneChip, DeviceSettings.StandardClockHertz, checksum));

    private static void Upload(BenchDevice bench, byte[] model)
    {
        bench.Command("upload", model.Length.ToString());
        for (int start = 0; start < model.Length; start += LinkProtocol.LongestChunk)
        {
            string digits = "";
            for (int i = start; i < model.Length && i < start + LinkProtocol.LongestChunk; i++)
            {
                digits += model[i].ToString("X2");
            }

            bench.Command("chunk", start.ToString() + " " + digits);
        }

        bench.Command("commit");
    }

    private static void SufferFaults(BenchDevice bench)
    {
        bench.Pause(milliseconds: 50);
        bench.Chip.LooseInputs = 1;
        bench.Run(seconds: 5);
        bench.Chip.LooseInputs = 0;
        bench.Chip.Reset();
        bench.Run(seconds: 8);
    }
}
