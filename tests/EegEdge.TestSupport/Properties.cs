using CsCheck;

namespace EegEdge.TestSupport;

/// <summary>Property tests that try the same cases on every run. CsCheck's own seed fixes only the first case.</summary>
public static class Properties
{
    public static void Always<T>(this Gen<T> cases, Action<T> assert, int iter = 100)
    {
        for (ulong seed = 1; seed <= (ulong)iter; seed++)
        {
            cases.Sample(assert, seed: new PCG(1, seed * 0x9E3779B97F4A7C15).ToString(), iter: 1, threads: 1);
        }
    }

    public static void Always<T1, T2>(this Gen<(T1, T2)> cases, Action<T1, T2> assert, int iter = 100) =>
        cases.Always(values => assert(values.Item1, values.Item2), iter);

    public static void Always<T1, T2, T3>(this Gen<(T1, T2, T3)> cases, Action<T1, T2, T3> assert, int iter = 100) =>
        cases.Always(values => assert(values.Item1, values.Item2, values.Item3), iter);

    public static void Always<T1, T2, T3, T4>(this Gen<(T1, T2, T3, T4)> cases, Action<T1, T2, T3, T4> assert, int iter = 100) =>
        cases.Always(values => assert(values.Item1, values.Item2, values.Item3, values.Item4), iter);
}
