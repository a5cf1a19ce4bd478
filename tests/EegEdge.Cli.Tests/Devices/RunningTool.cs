using System.Text;
using System.Text.Json;
using System.Threading.Channels;

namespace EegEdge.Cli.Tests.Devices;

/// <summary>A command that runs until it is stopped, whose output a test reads as it comes.</summary>
internal sealed class RunningTool : IAsyncDisposable
{
    private readonly LineCollector _output = new();
    private readonly StringWriter _error = new();
    private readonly CancellationTokenSource _stop = new();
    private readonly Task<int> _exitCode;

    public RunningTool(string[] args)
    {
        _exitCode = Task.Run(() => CommandLine.RunAsync(args, new Terminal(_output, _error), _stop.Token));
        _exitCode.ContinueWith(
            ended => _output.Lines.Writer.Complete(new IOException($"eegedge {args[0]} ended: {_error}", ended.Exception)),
            TaskScheduler.Default);
    }

    public Task<string> NextLineAsync() => _output.Lines.Reader.ReadAsync().AsTask().WaitAsync(ServedDevice.Patience);

    /// <summary>The JSON lines up to and including the first in which a field has a value.</summary>
    public async Task<List<JsonElement>> ReadUntilAsync(string field, string value)
    {
        using var patience = new CancellationTokenSource(ServedDevice.Patience);
        var lines = new List<JsonElement>();
        do
        {
            lines.Add(JsonElement.Parse(await NextLineAsync()));
            Assert.False(patience.IsCancellationRequested, $"{field} never became {value}; the last line was {lines[^1]}");
        }
        while (lines[^1].GetProperty(field).ToString() != value);
        return lines;
    }

    /// <summary>Stops it as Ctrl+C does.</summary>
    public async Task<(int ExitCode, string Error)> StopAsync()
    {
        await _stop.CancelAsync();
        return (await _exitCode.WaitAsync(ServedDevice.Patience), _error.ToString());
    }

    public async ValueTask DisposeAsync()
    {
        await StopAsync();
        _stop.Dispose();
        await _output.DisposeAsync();
        await _error.DisposeAsync();
    }

    private sealed class LineCollector : TextWriter
    {
        private readonly StringBuilder _line = new();

        public Channel<string> Lines { get; } = Channel.CreateUnbounded<string>();

        public override Encoding Encoding => Encoding.UTF8;

        public override void Write(char value)
        {
            if (value == '\n')
            {
                Lines.Writer.TryWrite(_line.ToString());
                _line.Clear();
            }
            else
            {
                _line.Append(value);
            }
        }
    }
}
