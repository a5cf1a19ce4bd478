using System;
using EegEdge.Core;
using EegEdge.Core.Models;
using EegEdge.Firmware.Adc;
using EegEdge.Firmware.Configuration;
using EegEdge.Firmware.Hardware;
using EegEdge.Firmware.Storage;
using EegEdge.Protocol;

namespace EegEdge.Firmware.Loading;

/// <summary>Makes the file of the model in the firmware's image. It is asked each time, so that no copy stays on the heap.</summary>
internal delegate byte[] BuiltInModelSource();

/// <summary>The pipeline of the model in use, or the reason that there is none. The model's file is not kept.</summary>
internal sealed class ActiveModel(Board board, BuiltInModelSource builtIn)
{
    public const string TooLarge = "The model does not fit in this device's memory.";

    /// <summary>What saving a slot needs for a moment on nanoCLR, mostly for the call frames of the file library.</summary>
    public const int BytesToStore = 6500;

    private const string NotLoaded = "The model has made room for an upload.";

    // With less than this, the next command or collection could fail and take the device down.
    private const int LeastSpareBytes = 1500;

    /// <summary>Null if no model can be used.</summary>
    public Pipeline? Pipeline { get; private set; }

    /// <summary>Why no model can be used; null if one can.</summary>
    public string? Problem { get; private set; } = NotLoaded;

    public string[] Channels { get; private set; } = new string[0];

    /// <summary>The mask of inputs that the model reads; all of them if there is no model.</summary>
    public int Inputs { get; private set; } = -1;

    public int Length { get; private set; }

    public int Checksum { get; private set; }

    public bool IsStored { get; private set; }

    /// <summary>True if a stored model could not be used, so this may not be the one that the wearer expects.</summary>
    public bool IsFallback { get; private set; }

    /// <summary>The free heap with no model in it.</summary>
    public int RoomBytes { get; private set; }

    /// <summary>The free heap with this model in it, before any ballast.</summary>
    public int SpareBytes { get; private set; }

    public Ballast? Ballast { get; private set; }

    /// <summary>Why a model file cannot be used on this wiring; null if it can.</summary>
    public static string? FindProblem(byte[] file, DeviceSettings settings) => Open(file, settings, out _, out _);

    /// <summary>Gives the model's heap back.</summary>
    public void Release()
    {
        Drop(NotLoaded);
        Ballast = null;
        RoomBytes = SpareBytes = board.Heap.FreeBytes();
    }

    /// <summary>Loads the newest stored model that is whole and fits, or else the built-in one. Call <see cref="Release"/> first.</summary>
    public void Load(DeviceSettings settings)
    {
        var slots = new SlotPair(board.Files, SlotFormat.ModelName);
        bool hasStored = TryLoad(slots, settings);
        string? storedProblem = hasStored ? Problem : null;
        IsStored = Pipeline != null;
        IsFallback = slots.FoundDamage || storedProblem != null;
        if (!IsStored)
        {
            _ = TryLoad(null, settings);
            Problem = Problem == null ? null : storedProblem ?? Problem;
        }

        SpareBytes = board.Heap.FreeBytes();
        Ballast = Ballast.Fill(SpareBytes);
    }

    private static string? Open(byte[] file, DeviceSettings settings, out Model? model, out Montage? montage)
    {
        model = null;
        montage = null;
        try
        {
            model = Model.Load(file);
            int[] offsets = FrameLayout.InputOffsets(settings, settings.AllInputs);
            montage = Montage.Resolve(model.Derivations, settings.Electrodes, offsets, settings.Reference);
            return null;
        }
        catch (ModelFormatException error)
        {
            return error.Message;
        }
        catch (MontageException error)
        {
            return error.Message;
        }
        catch (OutOfMemoryException)
        {
            return TooLarge;
        }
    }

    /// <param name="slots">Null for the built-in model.</param>
    /// <returns>Whether there was a file to try.</returns>
    private bool TryLoad(SlotPair? slots, DeviceSettings settings)
    {
        // Lack of memory must not crash the device, or no other model could be uploaded.
        try
        {
            if (!TryRead(slots, settings, out Model? model, out Montage? montage))
            {
                return false;
            }

            if (Problem == null)
            {
                Build(model!, montage!, settings);
            }
        }
        catch (OutOfMemoryException)
        {
            Drop(TooLarge);
        }

        return true;
    }

    // A method of its own, so that the file is garbage before the pipeline needs the room.
    private bool TryRead(SlotPair? slots, DeviceSettings settings, out Model? model, out Montage? montage)
    {
        model = null;
        montage = null;
        byte[]? file = slots == null ? builtIn() : slots.Load();
        if (file == null)
        {
            return false;
        }

        Problem = Open(file, settings, out model, out montage);
        Length = Problem == null ? file.Length : 0;
        Checksum = Problem == null ? ModelFormat.ChecksumOf(file) : 0;
        return true;
    }

    private void Build(Model model, Montage montage, DeviceSettings settings)
    {
        // The file has left a hole, and the runtime compacts only after an allocation has failed.
        _ = board.Heap.FreeBytes();
        Pipeline = new Pipeline(model, montage, 2 * FrameLayout.Words(settings), settings.SampleRate);
        Channels = model.Derivations;
        Inputs = 0;
        for (int i = 0; i < Channels.Length; i++)
        {
            Inputs |= montage.InputMask(i);
        }

        if (board.Heap.FreeBytes() < LeastSpareBytes)
        {
            Drop(TooLarge);
        }
    }

    private void Drop(string problem)
    {
        Pipeline = null;
        Problem = problem;
        Channels = new string[0];
        Inputs = -1;
        Length = Checksum = 0;
    }
}
