using System.Text;
using EegEdge.Devices.Link;
using EegEdge.Devices.Monitoring;
using EegEdge.Protocol;

namespace EegEdge.Devices.Tests;

/// <summary>
/// The far end of a link, which says what a test tells it to: for the accidents that real firmware will not have on demand.
/// </summary>
internal sealed class ScriptedDevice : ITransport
{
    private readonly Queue<byte> _outgoing = new();
    private uint _reports;

    public ScriptedDevice(ManualTime time = null)
    {
        Time = time ?? new ManualTime();
        OnCommand = Obey;
    }

    public string Name => "COM9";

    public ManualTime Time { get; }

    /// <summary>Gets each command's verb and sequence number.</summary>
    public Action<string, string> OnCommand { get; set; }

    /// <summary>Each command heard, without its sequence number and checksum.</summary>
    public List<string> Commands { get; } = [];

    public string ModelFields { get; set; } = "source=built-in bytes=900 crc=1C291CA3 channels=F7-T7,T7-P7";

    public bool IsUnplugged { get; set; }

    public static string State(
        string state = "OK", string reason = "none", int sound = 0, int prolonged = 0, int uptime = 100, string bad = "") =>
        $"state={state} reason={reason} acked=0 muted=0 sound={sound} seizure=0 "
        + $"prolonged={prolonged} burden=0 uptime={uptime} bad={bad}";

    public static string Epoch(string level = "Normal") =>
        $"n=41 level={level} score=-2210 svd=Low alarm=0 quality=Good lost=0 codes=UUUUWUU,UUUUUUU signals=Good,Good";

    public DeviceClient Connect() => new(this, Time, CancellationToken.None);

    /// <summary>The reading after a session has watched this device for so long.</summary>
    public Reading Watch(MonitorSession session, double seconds)
    {
        for (var end = Time.Elapsed + TimeSpan.FromSeconds(seconds); ;)
        {
            var reading = session.Poll();
            if (Time.Elapsed >= end)
            {
                return reading;
            }
        }
    }

    /// <summary>Answers as a healthy device does.</summary>
    public void Obey(string verb, string sequence)
    {
        if (verb == "status")
        {
            Report("device", "protocol=1 firmware=0.1.0 name=EegEdge-4F2A rate=250 gain=24 buzzer=1 leadoff=1 prolonged=300");
            Report("inputs", "reference=CZ electrodes=F7,T7,P7,F8,T8,P8,,");
            Report("model", ModelFields);
            Report("counts", "frames=23011 lost=12");
            Report("state", State());
        }

        Say($"ok {sequence}");
    }

    public void Report(string type, string fields) => Say($"{type} {_reports++:X8} {fields}");

    public void Say(string line) => Array.ForEach(LinkProtocol.Frame(line), _outgoing.Enqueue);

    public void Garble() => Array.ForEach("entry 0000\xff*0000\n".Select(c => (byte)c).ToArray(), _outgoing.Enqueue);

    public int Read(byte[] buffer, TimeSpan wait)
    {
        int count = IsUnplugged ? throw new IOException("Unplugged.") : Math.Min(buffer.Length, _outgoing.Count);
        for (int i = 0; i < count; i++)
        {
            buffer[i] = _outgoing.Dequeue();
        }

        Time.Advance(count == 0 ? wait.TotalSeconds : 0);
        return count;
    }

    public void Write(byte[] bytes)
    {
        string[] words = Encoding.ASCII.GetString(bytes).Trim().Split('*')[0].Split(' ');
        Commands.Add(string.Join(' ', [words[0], .. words[2..]]));
        OnCommand(words[0], words[1]);
    }

    public void Dispose()
    {
    }
}
