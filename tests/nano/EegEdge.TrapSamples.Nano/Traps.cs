using System;

// Each outer class is named after a trap, and each class inside it is one way of falling into that trap.
namespace EegEdge.TrapSamples;

public enum Colour { Red, Green }

public static class Generic
{
    public sealed class Class<T>
    {
        public T? Value { get; set; }
    }

    public static class Method
    {
        public static T Same<T>(T value) => value;
    }

    public static class FuncField
    {
        public static Func<int, int>? Step { get; set; }
    }

    public static class FuncCall
    {
        public static object Make() => new Func<int>(() => 1);
    }
}

public static class RectangularArray
{
    public static class Parameter
    {
        public static int Count(int[,] table) => table.Length;
    }

    public static class Creation
    {
        public static object Make() => new int[2, 3];
    }
}

public static unsafe class RawMemory
{
    public static class StackAlloc
    {
        public static int First(int length)
        {
            int* values = stackalloc int[length];
            return *values;
        }
    }

    public static class Fixed
    {
        public static int First(int[] values)
        {
            fixed (int* first = values)
            {
                return *first;
            }
        }
    }
}

public static class DefaultInterfaceMethod
{
    public interface IWithBody
    {
        int Answer() => 42;
    }
}

public static class UnsignedValue
{
    public static class Parameter
    {
        public static int Half(uint value) => (int)value >> 1;
    }

    public static class Field
    {
        public static ulong Total { get; set; }
    }

    public static class LibraryResult
    {
        public static int Half(byte[] bytes) => (int)BitConverter.ToUInt32(bytes, 0) >> 1;
    }

    public static class Narrowing
    {
        public static int Half(long value) => (int)((uint)value + 1) >> 1;
    }

    public static class WidenedByte
    {
        public static long Half(byte value) => ((long)value - 300) >> 1;
    }

    public static class Argument
    {
        public static long Centre(byte value) => Half(value);

        private static long Half(long value) => (value - 300) >> 1;
    }

    public static class ConstantOnTheLeft
    {
        public static long Scale(long value) => (3_000_000_000L * value) >> 20;
    }
}

public static class StaticOrder
{
    public static class Direct
    {
        public static readonly int Count = Safe.Tables.Squares.Length;
    }

    public static class ThroughACall
    {
        public static readonly int Nine = Safe.Tables.Square(3);
    }
}

public static class EnumText
{
    public static class Called
    {
        public static string Name(Colour colour) => colour.ToString();
    }

    public static class Concatenated
    {
        public static string Name(Colour colour) => "colour " + colour;
    }

    public static class Interpolated
    {
        public static string Name(Colour colour) => $"colour {colour}";
    }
}

public static class Checked
{
    public static class Sum
    {
        public static int Add(int a, int b) => checked(a + b);
    }

    public static class Cast
    {
        public static short Narrow(int value) => checked((short)value);
    }
}

public static class RandomSequence
{
    public static class Seeded
    {
        public static int First() => new Random(1).Next();
    }
}

public static class FloatingPoint
{
    public static class DivisionByZero
    {
        public static double Ratio(double a, double b) => a / b;
    }

    public static class NotANumber
    {
        public static bool IsLarge(float value) => value > 1;
    }

    public static class OutOfRangeCast
    {
        public static int Scale(int value) => (int)(value * 1e9);
    }
}

public static class DivisionByMinusOne
{
    public static class Quotient
    {
        public static int Negate(int value) => value / -1;
    }

    public static class Remainder
    {
        public static long Rest(long value) => value % -1;
    }
}

public static class NulInString
{
    public static class Literal
    {
        public static string Text() => "a\0b";
    }
}

public static class UnassignedString
{
    public static class Compared
    {
        public static bool StartsWithName(int length, string name)
        {
            string[] names = new string[length];
            names[length - 1] = name;
            return names[0] == name;
        }
    }
}

public static class SilentCrash
{
    public static class BareMain
    {
        public static void Main() => Console.WriteLine(int.Parse("x").ToString());
    }
}
