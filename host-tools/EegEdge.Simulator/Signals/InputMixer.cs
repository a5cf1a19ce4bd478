using EegEdge.Core;
using EegEdge.Devices.Boards;
using EegEdge.Firmware.Configuration;

namespace EegEdge.Simulator.Signals;

/// <summary>
/// Finds input codes from which a board's montage gives back a recording's derivations exactly: a pair's input takes its
/// derivation, and single electrodes are summed along each chain.
/// </summary>
internal sealed class InputMixer
{
    private readonly List<Link> _links = [];
    private readonly int[] _inputs;

    public InputMixer(string[] derivations, DeviceSettings board)
    {
        _inputs = new int[board.InputCount];
        var montage = Wiring.Resolve(derivations, board);
        var open = derivations.Select((_, row) => (Row: row, Plus: montage.PlusInput(row), Minus: montage.MinusInput(row))).ToList();
        var known = new HashSet<int> { Montage.NoInput };
        while (open.Count > 0)
        {
            int next = open.FindIndex(pair => known.Contains(pair.Plus) || known.Contains(pair.Minus));
            if (next < 0)
            {
                // A chain that does not reach the reference is pinned to zero at a junction, so a railed end stays at its end.
                known.Add(open.SelectMany(pair => new[] { pair.Plus, pair.Minus }).CountBy(input => input).MaxBy(uses => uses.Value).Key);
                continue;
            }

            var (row, plus, minus) = open[next];
            open.RemoveAt(next);
            if (known.Add(plus))
            {
                _links.Add(new(plus, minus, row, Sign: 1));
            }
            else if (known.Add(minus))
            {
                _links.Add(new(minus, plus, row, Sign: -1));
            }
            else
            {
                Implied.Add(derivations[row]);
            }
        }
    }

    /// <summary>Derivations that close a loop of electrodes, so that the others decide them.</summary>
    public List<string> Implied { get; } = [];

    /// <summary>One frame, from the derivations' codes. The array is reused.</summary>
    public int[] Mix(int[] derivations)
    {
        foreach (var link in _links)
        {
            _inputs[link.Input] = (link.From == Montage.NoInput ? 0 : _inputs[link.From]) + (link.Sign * derivations[link.Row]);
        }

        return _inputs;
    }

    private readonly record struct Link(int Input, int From, int Row, int Sign);
}
