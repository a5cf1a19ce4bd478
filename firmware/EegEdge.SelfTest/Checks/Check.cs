using EegEdge.SelfTest.Bench;

namespace EegEdge.SelfTest.Checks;

/// <summary>A fixed piece of work, all of whose results fold into one checksum.</summary>
internal abstract class Check(string name)
{
    public string Name { get; } = name;

    /// <summary>Does the work, and gives its line as <see cref="Expected"/> lists it.</summary>
    public string Result()
    {
        var checksum = new Checksum();
        Run(checksum);
        return checksum.ToString() + " " + Name;
    }

    /// <summary>Does the work, and gives null if its result is among those expected.</summary>
    public string? FindProblem(string[] expected)
    {
        string result = Result();
        return System.Array.IndexOf(expected, result) >= 0 ? null : "the desktop does not give " + result;
    }

    protected abstract void Run(Checksum checksum);
}
