// Written by: dotnet test tests/EegEdge.Portability.Tests --filter Checksums -e EEGEDGE_REFRESH=1
namespace EegEdge.SelfTest.Checks;

/// <summary>The checksum that each check gives on the desktop.</summary>
internal static class Expected
{
    public static string[] Results() => new[]
    {
        "408D41AC model file",
        "C8F4AA8C features 250 Hz wavelet haar sqtwolog hard",
        "0FCF0750 features 250 Hz wavelet haar sqtwolog soft",
        "F92D4583 features 250 Hz wavelet haar minimax hard",
        "EABDABB4 features 250 Hz wavelet haar minimax soft",
        "A4BC5D4D features 250 Hz wavelet db2 sqtwolog hard",
        "A8BF7110 features 250 Hz wavelet db2 sqtwolog soft",
        "E57E2FB2 features 250 Hz wavelet db2 minimax hard",
        "6C27BE58 features 250 Hz wavelet db2 minimax soft",
        "5FF473CB features 250 Hz morphology db2 minimax soft",
        "A4C53720 features 250 Hz both db2 minimax soft",
        "EC5ABE10 features 200 Hz wavelet haar sqtwolog hard",
        "2A1F986B features 200 Hz wavelet haar sqtwolog soft",
        "295D2F3C features 200 Hz wavelet haar minimax hard",
        "29B4F904 features 200 Hz wavelet haar minimax soft",
        "D3D71F0D features 200 Hz wavelet db2 sqtwolog hard",
        "2FDBFEA2 features 200 Hz wavelet db2 sqtwolog soft",
        "3C224B92 features 200 Hz wavelet db2 minimax hard",
        "A632F082 features 200 Hz wavelet db2 minimax soft",
        "14AF879F features 200 Hz morphology db2 minimax soft",
        "694D7129 features 200 Hz both db2 minimax soft",
        "C4F9FEC6 pipeline 250 Hz wavelet rbf",
        "AECBB56C pipeline 200 Hz wavelet linear",
        "4F0FEF10 pipeline 250 Hz morphology linear",
        "280DF88B pipeline 200 Hz both rbf",
        "B75BC0C5 device cascade",
        "D84C7AD2 device daisy chain",
        "F2BD910B device story",
    };
}
