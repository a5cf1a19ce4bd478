// Written by: dotnet test tests/EegEdge.Portability.Tests --filter Checksums -e EEGEDGE_REFRESH=1
namespace EegEdge.SelfTest.Checks;

/// <summary>The checksum that each check gives on the desktop.</summary>
internal static class Expected
{
    public static string[] Results() => new[]
    {
        "611041B7 model file",
        "1F72EDC2 features 250 Hz wavelet haar sqtwolog hard",
        "9D41968F features 250 Hz wavelet haar sqtwolog soft",
        "5ACA448F features 250 Hz wavelet haar minimax hard",
        "E3EDC6DA features 250 Hz wavelet haar minimax soft",
        "1ECA22A4 features 250 Hz wavelet db2 sqtwolog hard",
        "383C223C features 250 Hz wavelet db2 sqtwolog soft",
        "3F40D145 features 250 Hz wavelet db2 minimax hard",
        "271D6FC7 features 250 Hz wavelet db2 minimax soft",
        "C3102EF6 features 250 Hz morphology db2 minimax soft",
        "7C5A1B92 features 250 Hz both db2 minimax soft",
        "8151249E features 200 Hz wavelet haar sqtwolog hard",
        "50E5C020 features 200 Hz wavelet haar sqtwolog soft",
        "726E181E features 200 Hz wavelet haar minimax hard",
        "9498F6DC features 200 Hz wavelet haar minimax soft",
        "57F182EA features 200 Hz wavelet db2 sqtwolog hard",
        "92507683 features 200 Hz wavelet db2 sqtwolog soft",
        "8FE5BD9E features 200 Hz wavelet db2 minimax hard",
        "4EB6518E features 200 Hz wavelet db2 minimax soft",
        "AAECB68B features 200 Hz morphology db2 minimax soft",
        "E6AC3CAD features 200 Hz both db2 minimax soft",
        "E99983DA pipeline 250 Hz wavelet rbf",
        "D6FB1AB1 pipeline 200 Hz wavelet linear",
        "F61220FF pipeline 250 Hz morphology linear",
        "362DE24D pipeline 200 Hz both rbf",
        "7A575BF3 device cascade",
        "DBB50695 device daisy chain",
        "DBF4F1E3 device story",
    };
}
