using System;
using EegEdge.Firmware.Adc;
using EegEdge.Firmware.Bookkeeping;
using EegEdge.Firmware.Link;
using EegEdge.Firmware.Monitoring;

namespace EegEdge.Firmware.Commands;

/// <summary>Remembers what a listener asked to have streamed, so that the stream can lend its heap to other work and come back.</summary>
internal sealed class StreamKeeper(Supervisor supervisor, DeviceCounters counters)
{
    public bool IsAnswerDue;

    // What the file library's call frames and a listing of the log take on nanoCLR.
    private const int BytesForFileCalls = 4500;

    private Port? _port;
    private int[]? _offsets;

    /// <summary>The first step of the <c>stream</c> command.</summary>
    public void Request(Port port, int inputs)
    {
        supervisor.Feed.Stream = null;
        _port = port;
        _offsets = inputs == 0 ? null : FrameLayout.InputOffsets(supervisor.Settings, inputs);
        IsAnswerDue = true;
    }

    /// <summary>Its second step. A device that is not monitoring starts the stream when it is.</summary>
    public Answer AnswerRequest()
    {
        IsAnswerDue = false;
        Resume();
        return _port != null ? Answer.Ok() : Answer.Refuse("Too little memory is left to stream those inputs.");
    }

    /// <summary>Call before writing or listing the log.</summary>
    public void MakeRoomForFiles()
    {
        if (supervisor.Feed.Stream != null && !supervisor.HasRoomFor(BytesForFileCalls))
        {
            supervisor.Feed.Stream = null;
        }
    }

    /// <summary>Starts the stream if one is wanted and none is running. If it does not fit, it is no longer wanted.</summary>
    public void Resume()
    {
        if (_port == null || _offsets == null || supervisor.Feed.Stream != null || !supervisor.IsMonitoring)
        {
            return;
        }

        // Joining up the heap's free blocks costs a frame, so it is done only if the stream fails without it.
        bool hasStarted = supervisor.Model.SpareBytes >= RawStream.LeastFreeBytes && TryStart(_port, _offsets);
        if (!hasStarted && supervisor.HasRoomFor(RawStream.LeastFreeBytes))
        {
            hasStarted = TryStart(_port, _offsets);
        }

        _port = hasStarted ? _port : null;
    }

    private bool TryStart(Port port, int[] offsets)
    {
        try
        {
            supervisor.Feed.Stream = new RawStream(port, offsets, counters);
            return true;
        }
        catch (OutOfMemoryException)
        {
            return false;
        }
    }
}
