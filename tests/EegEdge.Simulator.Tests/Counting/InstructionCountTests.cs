using EegEdge.Simulator.Counting;

namespace EegEdge.Simulator.Tests.Counting;

/// <summary>Counts methods whose IL is short enough to count by hand. This assembly itself is the one instrumented.</summary>
public class InstructionCountTests
{
    // Lazy, since the context runs this class's static constructor again.
    private static readonly Lazy<CountedContext> Instrumented = new(() => new(typeof(Samples).Assembly.GetName().Name));

    private static CountedContext Context => Instrumented.Value;

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(400)]
    public void A_loop_counts_as_it_does_by_hand(int length)
    {
        var sum = Context.Run(() => CountOf(nameof(Samples.Sum), () => Samples.Sum(new int[length])));

        // Before the loop: ldc stloc ldc stloc br.            5
        // Body: ldloc ldarg ldloc ldelem add stloc.           6 a turn
        // Step: ldloc ldc add stloc.                          4 a turn
        // Test: ldloc ldarg ldlen conv blt.                   5 a turn, and once more
        // After: ldloc ret.                                   2
        Assert.Equal(5 + (15 * length) + 5 + 2, sum.Instructions);
        Assert.Equal(0, sum.Charges);
    }

    [Fact]
    public void Calls_are_charged_to_the_caller_and_apart_from_its_instructions()
    {
        var caller = Context.Run(() => CountOf(nameof(Samples.CopyThenSum), () => Samples.CopyThenSum(new int[8], new int[8])));

        // ldarg ldarg ldc call, ldarg call, ret.
        Assert.Equal(7, caller.Instructions);
        Assert.Equal(CallCharges.NativeCall + CallCharges.StaticCall, caller.Charges);
    }

    [Fact]
    public void The_count_is_up_to_date_inside_a_call()
    {
        long[] seen = Context.Run(() =>
        {
            var tally = new Tally();
            var counts = new List<long>();
            using (tally.Collect())
            {
                Samples.Thrice(() => counts.Add(tally.ByMethod.Single(method => method.Method == nameof(Samples.Thrice)).Instructions));
            }

            return counts.ToArray();
        });

        // ldc stloc br, ldloc ldc blt, ldarg callvirt; then four to step, three to test and those last two again.
        Assert.Equal([8, 17, 26], seen);
    }

    [Fact]
    public void A_caught_exception_leaves_the_result_and_the_count_right()
    {
        Assert.Equal(-1, Context.Run(() => Samples.Recover(new IOException())));

        // ldarg throw; pop ldc stloc leave; ldloc ret.
        Assert.Equal(8, Context.Run(() => CountOf(nameof(Samples.Recover), () => Samples.Recover(new IOException()))).Instructions);
    }

    [Fact]
    public void Arrays_objects_boxes_and_strings_are_allocations()
    {
        var maker = Context.Run(() => CountOf(nameof(Samples.Allocate), () => Samples.Allocate(100, "ab")));

        Assert.Equal(5, maker.Allocations);
    }

    [Fact]
    public void Threads_keep_their_own_counts()
    {
        var counts = Enumerable.Range(1, 8).AsParallel().AsOrdered()
            .Select(n => Context.Run(() => CountOf(nameof(Samples.Sum), () => Samples.Sum(new int[n * 100_000]))).Instructions);

        Assert.Equal(Enumerable.Range(1, 8).Select(n => 12 + (15L * n * 100_000)), counts);
    }

    [Fact]
    public void Suspended_work_is_not_counted()
    {
        var sum = Context.Run(() => CountOf(nameof(Samples.Sum), () =>
        {
            using (Tally.Suspend())
            {
                Samples.Sum(new int[1000]);
            }

            Samples.Sum([]);
        }));

        Assert.Equal(12, sum.Instructions);
    }

    [Fact]
    public void Captured_values_go_in_and_results_and_exceptions_come_out_as_the_callers_own_types()
    {
        var pairs = new Dictionary<string, List<Pair>> { ["a"] = [new(1, DayOfWeek.Monday), new(2, DayOfWeek.Friday)] };

        Assert.Equal([new Pair(2, DayOfWeek.Friday)], Context.Run(() => pairs["a"].Where(pair => pair.Number > 1).ToList()));
        Assert.Equal("why", Assert.Throws<SampleException>(() => Context.Run((Action)(() => throw new SampleException("why")))).Message);
    }

    [Fact]
    public void Nothing_is_counted_in_the_ordinary_assemblies()
    {
        Assert.Equal(0, Tally.Of(() => Samples.Sum(new int[10])).Instructions);
    }

    private static MethodCount CountOf(string method, Action work) => Tally.Of(work).ByMethod.Single(count => count.Method == method);

    private sealed record Pair(int Number, DayOfWeek Day);

    private sealed class SampleException(string message) : Exception(message);

    private static class Samples
    {
        public static int Sum(int[] values)
        {
            int sum = 0;
            for (int i = 0; i < values.Length; i++)
            {
                sum += values[i];
            }

            return sum;
        }

        public static int CopyThenSum(int[] from, int[] to)
        {
            Array.Copy(from, to, 8);
            return Sum(to);
        }

        public static void Thrice(Action action)
        {
            for (int i = 0; i < 3; i++)
            {
                action();
            }
        }

        public static int Recover(Exception failure)
        {
            try
            {
                throw failure;
            }
            catch (IOException)
            {
                return -1;
            }
        }

        public static object[] Allocate(int length, string text) => [new int[length], new Pair(1, DayOfWeek.Monday), length, text + text];
    }
}
