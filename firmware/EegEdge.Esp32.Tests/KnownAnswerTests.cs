using EegEdge.SelfTest.Checks;
using nanoFramework.TestFramework;
using Assert = nanoFramework.TestFramework.Assert;

namespace EegEdge.Esp32.Tests;

/// <summary>The board computes, bit for bit, what the desktop that trained and validated the model does.</summary>
[TestClass]
public sealed class KnownAnswerTests
{
    [TestMethod]
    public void ModelFilesAreReadAndRefusedAlike() => AssertAgreement("model");

    [TestMethod]
    public void EveryFrontEndGivesTheSameFeatures() => AssertAgreement("features");

    [TestMethod]
    public void ThePipelineGivesTheSameVerdicts() => AssertAgreement("pipeline");

    [TestMethod]
    public void TheFirmwareSendsStoresAndShowsTheSame() => AssertAgreement("device");

    private static void AssertAgreement(string group)
    {
        int checks = 0;
        foreach (Check check in Catalogue.All())
        {
            if (check.Name.Split(' ')[0] == group)
            {
                string? problem = check.FindProblem(Expected.Results());
                Assert.IsTrue(problem == null, problem ?? "");
                checks++;
            }
        }

        Assert.IsTrue(checks > 0, "No check is in the group " + group + ".");
    }
}
