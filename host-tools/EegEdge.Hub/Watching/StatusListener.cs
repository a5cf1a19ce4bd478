using EegEdge.Devices.Link;
using EegEdge.Devices.Messages;

namespace EegEdge.Hub.Watching;

/// <summary>Gathers a device's status from the lines that it sends at boot, each minute and when greeted.</summary>
internal sealed class StatusListener
{
    private IdentityMessage? _identity;
    private InputsMessage? _inputs;
    private ModelMessage? _model;
    private CountsMessage _counts = new(new Dictionary<string, long>());
    private bool _hasNews;

    /// <summary>The last whole status.</summary>
    public DeviceStatus? Latest { get; private set; }

    /// <returns>The status, if this message completes a new one.</returns>
    public DeviceStatus? Accept(DeviceMessage message)
    {
        _identity = message as IdentityMessage ?? _identity;
        _inputs = message as InputsMessage ?? _inputs;
        _model = message as ModelMessage ?? _model;
        _counts = message as CountsMessage ?? _counts;
        _hasNews |= message is IdentityMessage or InputsMessage or ModelMessage;
        if (!_hasNews || message is not StateMessage state || _identity is null || _inputs is null || _model is null)
        {
            return null;
        }

        _hasNews = false;
        return Latest = new DeviceStatus(_identity, _inputs, _model, _counts, state);
    }
}
