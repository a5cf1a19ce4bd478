using System.CommandLine;

namespace EegEdge.Cli.Options;

internal sealed class ReportOption : Option<string?>
{
    public ReportOption()
        : base("--report")
    {
        Description = "Write the results as one HTML page.";
        HelpName = "F.html";
    }
}
