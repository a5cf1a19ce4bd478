// Written by: dotnet test tests/EegEdge.Portability.Tests --filter Checksums -e EEGEDGE_REFRESH=1
namespace EegEdge.SelfTest.Checks;

/// <summary>The checksum that each check gives on the desktop.</summary>
internal static class Expected
{
    public static string[] Results() => new[]
    {
        "611041B7 model file",
        "BF9009C6 features 250 Hz wavelet haar sqtwolog hard",
        "CDEA6D9F features 250 Hz wavelet haar sqtwolog soft",
        "1A0679EE features 250 Hz wavelet haar minimax hard",
        "0C2B3251 features 250 Hz wavelet haar minimax soft",
        "3A63E533 features 250 Hz wavelet db2 sqtwolog hard",
        "5A010E9F features 250 Hz wavelet db2 sqtwolog soft",
        "3FFC6A85 features 250 Hz wavelet db2 minimax hard",
        "F7914CD9 features 250 Hz wavelet db2 minimax soft",
        "21CA6627 features 250 Hz morphology db2 minimax soft",
        "620B521C features 250 Hz both db2 minimax soft",
        "3A20875E features 200 Hz wavelet haar sqtwolog hard",
        "57CEA35C features 200 Hz wavelet haar sqtwolog soft",
        "F500B6CB features 200 Hz wavelet haar minimax hard",
        "2788D1BB features 200 Hz wavelet haar minimax soft",
        "ED78BF2D features 200 Hz wavelet db2 sqtwolog hard",
        "3A74EBD5 features 200 Hz wavelet db2 sqtwolog soft",
        "5FC95B66 features 200 Hz wavelet db2 minimax hard",
        "9014C981 features 200 Hz wavelet db2 minimax soft",
        "B56CE576 features 200 Hz morphology db2 minimax soft",
        "52DB0E53 features 200 Hz both db2 minimax soft",
        "E99983DA pipeline 250 Hz wavelet rbf",
        "D6FB1AB1 pipeline 200 Hz wavelet linear",
        "F61220FF pipeline 250 Hz morphology linear",
        "362DE24D pipeline 200 Hz both rbf",
        "98A0E61F device cascade",
        "A660C1A1 device daisy chain",
        "1B95624F device story",
    };
}
