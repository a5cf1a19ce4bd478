using System;
using EegEdge.SelfTest.Checks;

namespace EegEdge.SelfTest;

/// <summary>Shows that a runtime computes exactly what the desktop does. It needs the core library and no hardware.</summary>
/// <remarks>The interpreter exits with 0 whatever happens, so only the closing line says that a run went well.</remarks>
internal static class Program
{
    public static int Main()
    {
        Check[] checks = Catalogue.All();
        int failed = 0;
        foreach (Check check in checks)
        {
            string? problem;
            try
            {
                problem = check.FindProblem(Expected.Results());
            }
            catch (Exception error)
            {
                problem = error.ToString();
            }

            Console.WriteLine(problem == null ? "pass " + check.Name : "FAIL " + check.Name + ": " + problem);
            failed += problem == null ? 0 : 1;
        }

        Console.WriteLine((checks.Length - failed).ToString() + " passed, " + failed.ToString() + " failed");
        return failed == 0 ? 0 : 1;
    }
}
