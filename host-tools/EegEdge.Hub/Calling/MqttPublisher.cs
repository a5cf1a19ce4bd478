using System.Threading.Channels;
using EegEdge.Hub.Watching;
using MQTTnet;
using MQTTnet.Exceptions;
using MQTTnet.Formatter;
using MQTTnet.Protocol;

namespace EegEdge.Hub.Calling;

/// <summary>Keeps a broker told of the state, and reconnects for as long as it takes. It subscribes to nothing.</summary>
internal sealed class MqttPublisher : IAsyncDisposable
{
    public const string Name = "MQTT";

    private static readonly TimeSpan RetryInterval = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan KeepAlive = TimeSpan.FromSeconds(15);

    private readonly Channel<MqttApplicationMessage> _waiting =
        Channel.CreateBounded<MqttApplicationMessage>(new BoundedChannelOptions(64) { FullMode = BoundedChannelFullMode.DropOldest });

    private readonly CancellationTokenSource _stop = new();
    private readonly Uri _broker;
    private readonly MqttTopics _topics;
    private readonly HubTroubles _troubles;
    private readonly Task _running;
    private MqttState? _state;

    public MqttPublisher(Uri broker, MqttTopics topics, HubTroubles troubles, TimeProvider time)
    {
        (_broker, _topics, _troubles) = (broker, topics, troubles);
        Health = new(Name, null, $"Connecting to {broker.Host}.");
        _running = Task.Run(() => RunAsync(time));
    }

    public RouteHealth Health { get; private set; }

    public void Publish(HubStatus status)
    {
        if (MqttState.Of(status) is var state && state != _state)
        {
            _state = state;
            _waiting.Writer.TryWrite(Message(_topics.State, state.ToJson()));
        }
    }

    public void Publish(Call call) => _waiting.Writer.TryWrite(Message(_topics.Message, call.Text, isRetained: false));

    /// <summary>It leaves without a goodbye, so that the broker publishes its will, just as if it had died.</summary>
    public async ValueTask DisposeAsync()
    {
        await _stop.CancelAsync();
        await _running;
        _stop.Dispose();
    }

    private static MqttApplicationMessage Message(string topic, string payload, bool isRetained = true) =>
        new MqttApplicationMessageBuilder()
            .WithTopic(topic).WithPayload(payload).WithRetainFlag(isRetained)
            .WithQualityOfServiceLevel(MqttQualityOfServiceLevel.AtLeastOnce)
            .Build();

    private async Task RunAsync(TimeProvider time)
    {
        while (!_stop.IsCancellationRequested)
        {
            string failure = await ServeAsync();
            if (!_stop.IsCancellationRequested)
            {
                Health = new(Name, false, $"{_broker.Host} {failure}.");
                _troubles.Report(HubPart.Mqtt, $"The MQTT broker {_broker.Host} {failure}; the hub keeps trying.");
                await Task.Delay(RetryInterval, time, _stop.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }
    }

    /// <returns>Why the connection ended, as a clause.</returns>
    private async Task<string> ServeAsync()
    {
        using var client = new MqttClientFactory().CreateMqttClient();
        var dropped = new TaskCompletionSource();
        client.DisconnectedAsync += _ => Task.FromResult(dropped.TrySetResult());
        try
        {
            var answer = await PatientlyAsync(patience => client.ConnectAsync(Options(), patience));
            if (answer.ResultCode != MqttClientConnectResultCode.Success)
            {
                return $"refused the connection ({answer.ResultCode})";
            }

            foreach (var message in Greeting())
            {
                await PatientlyAsync(patience => client.PublishAsync(message, patience));
            }

            Health = new(Name, true, $"Publishing to {_broker.Host} under eegedge/{_topics.Id}.");
            _troubles.Clear(HubPart.Mqtt);
            while (await Task.WhenAny(dropped.Task, _waiting.Reader.WaitToReadAsync(_stop.Token).AsTask()) is var woken
                && woken != dropped.Task && woken.IsCompletedSuccessfully)
            {
                while (_waiting.Reader.TryRead(out var message))
                {
                    await PatientlyAsync(patience => client.PublishAsync(message, patience));
                }
            }

            return "closed the connection";
        }
        catch (Exception failure)
            when (failure is MqttCommunicationException or OperationCanceledException or MqttProtocolViolationException)
        {
            return "cannot be reached";
        }
    }

    /// <summary>What waited while the broker was away is stale, and an alarm that still stands is in the state.</summary>
    private List<MqttApplicationMessage> Greeting()
    {
        while (_waiting.Reader.TryRead(out _))
        {
        }

        return
        [
            .. _topics.Discovery().Select(entity => Message(entity.Topic, entity.Payload)),
            .. _state is { } state ? [Message(_topics.State, state.ToJson())] : Array.Empty<MqttApplicationMessage>(),
            Message(_topics.Availability, "online"),
        ];
    }

    private async Task<T> PatientlyAsync<T>(Func<CancellationToken, Task<T>> exchange)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(_stop.Token);
        patience.CancelAfter(WebTarget.Patience);
        return await exchange(patience.Token);
    }

    private MqttClientOptions Options()
    {
        bool isSecure = _broker.Scheme == "mqtts";
        var options = new MqttClientOptionsBuilder()
            .WithTcpServer(_broker.IdnHost, _broker.Port > 0 ? _broker.Port : isSecure ? 8883 : 1883)
            .WithTlsOptions(tls => tls.UseTls(isSecure).WithTargetHost(_broker.IdnHost))
            .WithProtocolVersion(MqttProtocolVersion.V311)
            .WithClientId($"eegedge-{_topics.Id}")
            .WithKeepAlivePeriod(KeepAlive)
            .WithWillTopic(_topics.Availability).WithWillPayload("offline").WithWillRetain()
            .WithWillQualityOfServiceLevel(MqttQualityOfServiceLevel.AtLeastOnce);
        string[] login = [.. _broker.UserInfo.Split(':', 2).Select(Uri.UnescapeDataString)];
        return (login[0].Length > 0 ? options.WithCredentials(login[0], login.ElementAtOrDefault(1)) : options).Build();
    }
}
