using System.Text;
using EegEdge.Devices.Link;
using EegEdge.Protocol;

namespace EegEdge.Benchmarks;

/// <summary>
/// The lines of a device that streams four inputs of noise at 250 Hz and has a seizure every six hours, and the clock that they
/// keep. The simulated firmware would take hours to say the same.
/// </summary>
internal sealed class ScriptedWeek : TimeProvider, ITransport
{
    private const int FramesPerLine = 24;
    private const int LineMilliseconds = FramesPerLine * 4;
    private const int SeizureEverySeconds = 6 * 3600;
    private const int SeizureSeconds = 40;

    private readonly Queue<byte[]> _lines = new();
    private readonly string[] _noise;
    private long _milliseconds;
    private uint _reports;

    public ScriptedWeek()
    {
        var random = new Random(1);
        _noise = [.. Enumerable.Range(0, 64).Select(_ => Convert.ToBase64String(
            [.. Enumerable.Range(0, 4 * FramesPerLine).SelectMany(_ => new byte[] { 0, (byte)random.Next(8), (byte)random.Next(256) })]))];
    }

    public string Name => "the script";

    public long Seconds => _milliseconds / 1000;

    public override long TimestampFrequency => 1000;

    public override long GetTimestamp() => _milliseconds;

    public override DateTimeOffset GetUtcNow() => new DateTimeOffset(2026, 3, 1, 0, 0, 0, TimeSpan.Zero).AddMilliseconds(_milliseconds);

    public int Read(byte[] buffer, TimeSpan wait)
    {
        if (_lines.Count == 0)
        {
            long line = _milliseconds / LineMilliseconds;
            _milliseconds += LineMilliseconds;
            Say($"raw {line * FramesPerLine:X8} {_noise[line % _noise.Length]}");
            if (_milliseconds % 2000 < LineMilliseconds)
            {
                Report("epoch", $"n={Seconds / 2} level=Normal score=-2210 svd=Low alarm=0 quality=Good "
                    + "lost=0 codes=U,U,U,U signals=Good,Good,Good,Good");
                ReportState();
            }
        }

        byte[] next = _lines.Dequeue();
        next.CopyTo(buffer, 0);
        return next.Length;
    }

    public void Write(byte[] bytes)
    {
        string[] words = Encoding.ASCII.GetString(bytes).Trim().Split(' ', '*');
        if (words[0] == CommandName.Status)
        {
            Report("device", "protocol=1 firmware=0.1.0 name=EegEdge-4F2A rate=250 gain=24 buzzer=1 leadoff=1 prolonged=300");
            Report("inputs", "reference= electrodes=F7-T7,T7-P7,F8-T8,T8-P8");
            Report("model", "source=built-in bytes=900 crc=1C291CA3 channels=F7-T7,T7-P7,F8-T8,T8-P8");
            ReportState();
        }

        Say($"ok {words[1]}{(words[0] == CommandName.Log ? " entries=0 first=0" : "")}");
    }

    public void Dispose() => _lines.Clear();

    private void ReportState()
    {
        long seizure = Math.Max(0, (Seconds % SeizureEverySeconds) - (SeizureEverySeconds / 2));
        bool isAlarm = seizure is > 0 and <= SeizureSeconds;
        Report("state", $"state={(isAlarm ? "ALARM" : "OK")} reason=none acked=0 muted=0 sound={(isAlarm ? 1 : 0)} "
            + $"seizure={(isAlarm ? seizure : 0)} prolonged=0 burden=0 uptime={Seconds} bad=");
    }

    private void Report(string type, string fields) => Say($"{type} {_reports++:X8} {fields}");

    private void Say(string line) => _lines.Enqueue(LinkProtocol.Frame(line));
}
