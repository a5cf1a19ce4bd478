using System;
using EegEdge.Firmware.Bookkeeping;
using EegEdge.Firmware.Loading;
using EegEdge.Firmware.Monitoring;
using EegEdge.Firmware.States;
using EegEdge.Firmware.Storage;
using EegEdge.Protocol;

namespace EegEdge.Firmware.Commands;

/// <summary>The <c>upload</c>, <c>chunk</c> and <c>commit</c> commands.</summary>
internal sealed class ModelInstaller(Supervisor supervisor, Status status, EventLog log, Timekeeper time)
{
    // A file is checked by loading it, and checked again by reading it back from flash. Each takes about its own size again.
    private const int CopiesNeeded = 2;

    private const long PatienceMicroseconds = 20 * Timekeeper.Second;

    private Upload? _upload;

    public Answer Begin(int size)
    {
        ActiveModel model = supervisor.Model;
        int needed = (CopiesNeeded * size) + ActiveModel.BytesToStore;
        if (needed > model.RoomBytes)
        {
            return Answer.Refuse(ActiveModel.TooLarge);
        }

        _upload = null;
        if (supervisor.HasRoomFor(needed) && TryBegin(size))
        {
            return Answer.Ok();
        }

        if (status.Seizure.IsOpen)
        {
            return Answer.Refuse("This device stops monitoring for an upload, which it will not do during a seizure.");
        }

        supervisor.StandDown();
        return TryBegin(size) ? Answer.Ok() : Answer.Refuse(ActiveModel.TooLarge);
    }

    /// <returns>Null until the command is done.</returns>
    public Answer? TakeChunk(ReceivedCommand command)
    {
        if (_upload == null)
        {
            return Answer.Error(Refusal.NoUpload);
        }

        _upload.ExpiresAt = time.Now + PatienceMicroseconds;
        return _upload.TakeChunk(command);
    }

    /// <summary>Checks and stores the model. That takes many frames' time, so conversions are stopped for it.</summary>
    public Answer Commit()
    {
        if (_upload == null || !_upload.IsWhole)
        {
            return Answer.Error(_upload == null ? Refusal.NoUpload : Refusal.Incomplete);
        }

        byte[] file = _upload.File;
        _upload = null;
        supervisor.Pause();
        Answer answer = Store(file);
        if (answer.IsOk)
        {
            log.Add(EventKind.Model, file.Length);
            supervisor.Reload();
        }
        else
        {
            supervisor.Resume();
        }

        return answer;
    }

    /// <summary>Call before anything that loads the model again, which may need the upload's heap.</summary>
    public void Abandon() => _upload = supervisor.IsStoodDown ? null : _upload;

    /// <summary>Gives up on a sender that has gone, and goes back to monitoring.</summary>
    public void Tick(long now)
    {
        if (_upload != null && now >= _upload.ExpiresAt)
        {
            _upload = null;
        }

        if (_upload == null && supervisor.IsStoodDown)
        {
            supervisor.Reload();
        }
    }

    // Free heap need not be in one piece: the runtime cannot move threads and call frames.
    private bool TryBegin(int size)
    {
        try
        {
            _upload = new Upload(size) { ExpiresAt = time.Now + PatienceMicroseconds };
            return true;
        }
        catch (OutOfMemoryException)
        {
            return false;
        }
    }

    private Answer Store(byte[] file)
    {
        string? problem = ActiveModel.FindProblem(file, supervisor.Settings);
        if (problem != null)
        {
            return Answer.Refuse(problem);
        }

        try
        {
            return new SlotPair(log.Files.Store, SlotFormat.ModelName).Save(file) ? Answer.Ok() : Answer.Error(Refusal.StorageFailed);
        }
        catch (OutOfMemoryException)
        {
            return Answer.Refuse(ActiveModel.TooLarge);
        }
    }
}
