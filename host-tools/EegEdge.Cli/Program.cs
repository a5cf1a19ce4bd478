using EegEdge.Cli;
using EegEdge.Cli.Analysis;

if (args is ["analyze", ..] && Environment.ProcessorCount > 1)
{
    AnalysisWarmUp.Begin();
}

return await CommandLine.RunAsync(args, Terminal.OfProcess(), CancellationToken.None);
