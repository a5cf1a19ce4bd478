using EegEdge.Benchmarks;

// Each benchmark runs our code, beside a Python counterpart where there is one, and fails if it misses its target.
try
{
    return args switch
    {
        ["apen", var bonn] => ApenBenchmark.Run(bonn),
        ["analyze"] => AnalyzeBenchmark.Run(tool: null),
        ["analyze", var tool] => AnalyzeBenchmark.Run(tool),
        ["hub"] => await HubBenchmark.RunAsync(),
        ["validate"] => ValidateBenchmark.Run(),
        _ => Fail(
            "usage: dotnet run -c Release --project benchmarks/EegEdge.Benchmarks -- (apen BONN | analyze [EEGEDGE] | hub | validate)",
            exitCode: 2),
    };
}
catch (Exception failure) when (failure is IOException or InvalidDataException)
{
    return Fail($"error: {failure.Message}", exitCode: 1);
}

static int Fail(string message, int exitCode)
{
    Console.Error.WriteLine(message);
    return exitCode;
}
