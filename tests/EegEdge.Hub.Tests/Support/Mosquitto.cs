using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace EegEdge.Hub.Tests.Support;

/// <summary>Debian's broker on loopback, which wants a password, and its own client listening to every topic.</summary>
internal sealed class Mosquitto : IDisposable
{
    private const string Broker = "/usr/sbin/mosquitto";

    private readonly TempFolder _folder = new();
    private readonly List<Process> _processes = [];
    private readonly int _port;

    public Mosquitto()
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        _port = ((IPEndPoint)probe.LocalEndpoint).Port;
        Process.Start("mosquitto_passwd", ["-c", "-b", _folder.PathOf("passwords"), "carer", "p@ss"]).WaitForExit();
        _folder.Write("conf", $"user {Environment.UserName}\nlistener {_port} 127.0.0.1\npassword_file {_folder.PathOf("passwords")}\n");
    }

    public static string SkipReason =>
        File.Exists(Broker) && File.Exists("/usr/bin/mosquitto_sub") ? null : "Needs mosquitto and mosquitto-clients.";

    public Uri Address => new($"mqtt://carer:p%40ss@127.0.0.1:{_port}");

    /// <summary>The last payload on each topic.</summary>
    public ConcurrentDictionary<string, string> Topics { get; } = new();

    public string this[string ending] => Topics.FirstOrDefault(topic => topic.Key.EndsWith(ending, StringComparison.Ordinal)).Value ?? "";

    public async Task StartAsync()
    {
        var isRunning = new TaskCompletionSource();
        Run(Broker, ["-c", _folder.PathOf("conf")], line =>
            _ = line.EndsWith(" running", StringComparison.Ordinal) && isRunning.TrySetResult());
        await isRunning.Task.WaitAsync(Bedroom.Patience);
        Run("mosquitto_sub", ["-h", "127.0.0.1", "-p", $"{_port}", "-u", "carer", "-P", "p@ss", "-t", "#", "-v"], line =>
        {
            string[] parts = line.Split(' ', 2);
            Topics[parts[0]] = parts[^1];
        });
    }

    public void Stop()
    {
        foreach (var process in _processes)
        {
            process.Kill();
            process.WaitForExit();
            process.Dispose();
        }

        _processes.Clear();
        Topics.Clear();
    }

    public void Dispose()
    {
        Stop();
        _folder.Dispose();
    }

    private void Run(string program, string[] arguments, Action<string> onLine)
    {
        var process =
            Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true });
        process.OutputDataReceived += (_, line) => onLine(line.Data ?? "");
        process.ErrorDataReceived += (_, line) => onLine(line.Data ?? "");
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        _processes.Add(process);
    }
}

/// <summary>A fact that is skipped, visibly, without mosquitto.</summary>
public sealed class BrokerFactAttribute : FactAttribute
{
    public BrokerFactAttribute() => Skip = Mosquitto.SkipReason;
}
