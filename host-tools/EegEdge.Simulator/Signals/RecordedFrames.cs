using EegEdge.Analysis.Signals;
using EegEdge.Recordings;

namespace EegEdge.Simulator.Signals;

/// <summary>A recording as frames for a board's inputs, read as a stream.</summary>
internal static class RecordedFrames
{
    /// <summary>Each stretch between gaps. Read its frames before asking for the next.</summary>
    public static IEnumerable<(Segment Segment, IEnumerable<int[]> Frames)> BySegment(Selection selection, InputMixer mixer, int frameRate)
    {
        using var blocks = CodeBlocks.Read(selection, frameRate).GetEnumerator();
        int[] codes = new int[selection.Count];
        bool hasBlock = blocks.MoveNext();
        while (hasBlock)
        {
            yield return (blocks.Current.Segment, RestOfSegment());
        }

        IEnumerable<int[]> RestOfSegment()
        {
            do
            {
                for (int frame = 0; frame < blocks.Current.Count; frame++)
                {
                    blocks.Current.CopyFrame(frame, codes);
                    yield return mixer.Mix(codes);
                }
            }
            while ((hasBlock = blocks.MoveNext()) && !blocks.Current.StartsSegment);
        }
    }

    /// <summary>The whole recording with its gaps closed, again and again; nothing if it is empty.</summary>
    public static IEnumerable<int[]> Looped(Selection selection, InputMixer mixer, int frameRate)
    {
        for (bool hasFrames = true; hasFrames;)
        {
            hasFrames = false;
            foreach (int[] frame in BySegment(selection, mixer, frameRate).SelectMany(segment => segment.Frames))
            {
                hasFrames = true;
                yield return frame;
            }
        }
    }
}
