namespace EegEdge.TrapSamples;

/// <summary>Near neighbours of the traps, all of which give .NET's results on the interpreter.</summary>
public static class Safe
{
    public delegate int Step(int value);

    public interface IWithoutBody
    {
        int Answer();
    }

    public static class Tables
    {
        public static readonly int[] Squares = { 0, 1, 4, 9 };
        public static readonly int Largest = Square(3);

        public static int Square(int value) => Squares[value];
    }

    public static class Arithmetic
    {
        public static long Low(long value) => value & 0xFFFFFFFFL;

        public static long Widened(byte value) => ((long)(int)value - 300) >> 1;

        public static bool Fits(long value) => IsAtMost(value, 0xFFFFFFFFL);

        public static bool IsAtMost(long value, long limit) => value <= limit;

        public static int Logical(int value) => value >>> 3;

        public static bool InRange(int value) => value is >= 1 and <= 5;

        public static int Halve(int value) => value / -2;

        public static int Corner(int[][] table) => table[0][0];

        public static Step Doubler() => value => 2 * value;
    }

    public static class Text
    {
        public static string Number(Colour colour) => $"colour {(int)colour}";

        public static string[] Listed(string name) => new[] { name, "" };

        public static string[] None() => new string[0];

        // Enough cases that the compiler switches on a uint hash of its own.
        public static int Day(string name) => name switch
        {
            "aaa" => 1,
            "aab" => 2,
            "aba" => 3,
            "abb" => 4,
            "baa" => 5,
            "bab" => 6,
            "bba" => 7,
            "bbb" => 8,
            "abc" => 9,
            "cab" => 10,
            "bca" => 11,
            "cba" => 12,
            "acb" => 13,
            "bac" => 14,
            "acc" => 15,
            "bcc" => 16,
            "caa" => 17,
            "cbb" => 18,
            "ccc" => 19,
            _ => 0,
        };
    }
}
