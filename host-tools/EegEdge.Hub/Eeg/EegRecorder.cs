using System.Globalization;
using EegEdge.Core;
using EegEdge.IO;
using EegEdge.Recordings.Edf;

namespace EegEdge.Hub.Eeg;

/// <summary>Writes the stream to files of five minutes, each readable whenever the hub is killed. For one thread.</summary>
internal sealed class EegRecorder(string folder, HubTroubles troubles) : IDisposable
{
    public const int FileSeconds = 300;

    /// <summary>Ends the annotation of a loss that was filled.</summary>
    public const string FilledIn = "filled in";

    /// <summary>
    /// A loss up to this long is filled with the frame before it, as the pipeline bridges it; a longer one is a gap. Every alarm
    /// brings a flash write that costs so much, and many viewers refuse a file with a gap.
    /// </summary>
    private const double LongestFillSeconds = 0.45;

    private const int RetrySeconds = 10;

    private LiveBdfWriter? _file;
    private EegBlock? _last;
    private long _framesSinceGap;
    private double _retryAt;

    public void Add(EegBlock block)
    {
        if (block.Position < _retryAt)
        {
            return;
        }

        try
        {
            Bridge(block);
            for (int frame = 0; frame < block.Frames; frame++)
            {
                // Ending on a whole second leaves no unfinished record behind.
                if (_file is null || (_file.Seconds >= FileSeconds && _framesSinceGap % block.Layout.Rate == 0))
                {
                    Begin(block, (double)frame / block.Layout.Rate);
                }

                Write(block.Frame(frame));
            }

            _last = block;
            troubles.Clear(HubPart.Recording);
        }
        catch (Exception failure) when (HubFolder.IsDiskFailure(failure))
        {
            troubles.Report(HubPart.Recording, $"The EEG is not being stored, though alarms go on: {failure.Message.TrimEnd('.')}.");
            _retryAt = block.Position + RetrySeconds;
            Dispose();
        }
    }

    public void Dispose()
    {
        try
        {
            _file?.Dispose();
        }
        catch (IOException)
        {
            // Every record has gone to the system already; only the request to hurry it to the disk failed.
        }

        _file = null;
    }

    /// <summary>Accounts for whatever lies between the last block and this one.</summary>
    private void Bridge(EegBlock block)
    {
        if (_file is null || _last is null || !block.Layout.Matches(_last.Layout))
        {
            Dispose();
            return;
        }

        double seconds = block.Position - _last.End;
        long missing = (long)Math.Round(seconds * block.Layout.Rate);
        if (missing <= 0)
        {
            return;
        }

        if (seconds <= LongestFillSeconds)
        {
            _file.AddMarker($"{Wording.Count(missing, "lost frame")} {FilledIn}");
            for (int i = 0; i < missing; i++)
            {
                Write(_last.Frame(_last.Frames - 1));
            }
        }
        else if (_file.Seconds >= 1 && _file.Seconds + seconds < FileSeconds)
        {
            _file.AddGap(missing);
            _framesSinceGap = 0;
        }
        else
        {
            Dispose();
        }
    }

    private void Begin(EegBlock block, double offset)
    {
        Dispose();
        var start = block.Time.AddSeconds(offset);
        string stem = start.ToString("yyyyMMdd-HHmmss", CultureInfo.InvariantCulture);
        string path = Path.Combine(folder, EegFile.NameOf(stem, block.Position + offset));
        HubFolder.Reserve(path);
        try
        {
            _file = new LiveBdfWriter(path, block.Layout.Labels, block.Layout.Rate, Units.MicrovoltsPerCode, start);
            _framesSinceGap = 0;
        }
        catch (IOException)
        {
            // Otherwise a full disk would gather an empty file for every try.
            File.Delete(path);
            throw;
        }
    }

    private void Write(ReadOnlySpan<int> frame)
    {
        _file!.AddFrame(frame);
        _framesSinceGap++;
    }
}
