using System;
using EegEdge.Core;
using EegEdge.Core.Models;
using EegEdge.Firmware.Adc;
using EegEdge.Firmware.Configuration;
using EegEdge.Firmware.Hardware;
using EegEdge.Firmware.Storage;
using EegEdge.Protocol;

namespace EegEdge.Firmware.Monitoring;

/// <summary>A model file checked against a board's wiring, or the reason that it cannot be used. The file itself is not kept.</summary>
internal sealed class ActiveModel
{
    public const string TooLarge = "The model does not fit in this device's memory.";

    private readonly Model? _model;
    private readonly Montage? _montage;

    public ActiveModel(byte[] file, DeviceSettings settings)
    {
        try
        {
            Model model = Model.Load(file);
            string[] channels = model.Derivations;
            int[] offsets = FrameReader.OffsetsFor(settings, settings.AllInputs);
            _montage = Montage.Resolve(channels, settings.Electrodes, offsets, settings.Reference);
            _model = model;
            Channels = channels;
            Length = file.Length;
            Checksum = ModelFormat.ChecksumOf(file);
            Inputs = 0;
            for (int i = 0; i < channels.Length; i++)
            {
                Inputs |= _montage.InputMask(i);
            }
        }
        catch (ModelFormatException error)
        {
            Problem = error.Message;
        }
        catch (MontageException error)
        {
            Problem = error.Message;
        }
        catch (OutOfMemoryException)
        {
            Problem = TooLarge;
        }
    }

    /// <summary>Null if the model can be used.</summary>
    public string? Problem { get; private set; }

    public string[] Channels { get; } = new string[0];

    /// <summary>The mask of inputs that the model reads; all of them if there is no model.</summary>
    public int Inputs { get; } = -1;

    public int Length { get; }

    public int Checksum { get; }

    public bool IsStored { get; private set; }

    /// <summary>True if a stored model could not be used, so this may not be the one that the wearer expects.</summary>
    public bool IsFallback { get; private set; }

    /// <summary>The newest stored model that is whole, or else the built-in one.</summary>
    public static ActiveModel Load(IFileStore files, byte[] builtIn, DeviceSettings settings)
    {
        var slots = new SlotPair(files, SlotFormat.ModelName);
        byte[]? file = slots.Load();
        ActiveModel? stored = file == null ? null : new ActiveModel(file, settings) { IsStored = true, IsFallback = slots.FoundDamage };
        if (stored != null && stored.Problem == null)
        {
            return stored;
        }

        var fallback = new ActiveModel(builtIn, settings) { IsFallback = stored != null || slots.FoundDamage };
        return fallback.Problem == null || stored == null ? fallback : stored;
    }

    /// <summary>Null if the model cannot be used. Lack of memory must not crash the device, or no other could be uploaded.</summary>
    public Pipeline? NewPipeline(DeviceSettings settings)
    {
        try
        {
            return Problem != null ? null : new Pipeline(_model!, _montage!, FrameReader.LengthFor(settings), settings.SampleRate);
        }
        catch (OutOfMemoryException)
        {
            Problem = TooLarge;
            return null;
        }
    }
}
