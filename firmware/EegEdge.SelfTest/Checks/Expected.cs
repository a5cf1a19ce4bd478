// Written by: dotnet test tests/EegEdge.Portability.Tests --filter Checksums -e EEGEDGE_REFRESH=1
namespace EegEdge.SelfTest.Checks;

/// <summary>The checksum that each check gives on the desktop.</summary>
internal static class Expected
{
    public static string[] Results() => new[]
    {
        "1B540524 model file",
        "AEC04E8F features 250 Hz wavelet haar sqtwolog hard",
        "E6F8F4C2 features 250 Hz wavelet haar sqtwolog soft",
        "C584D88B features 250 Hz wavelet haar minimax hard",
        "DA9CBB0A features 250 Hz wavelet haar minimax soft",
        "88149FF0 features 250 Hz wavelet db2 sqtwolog hard",
        "7E08D9D9 features 250 Hz wavelet db2 sqtwolog soft",
        "C101E197 features 250 Hz wavelet db2 minimax hard",
        "13065A04 features 250 Hz wavelet db2 minimax soft",
        "51AD41A6 features 250 Hz morphology db2 minimax soft",
        "38497E84 features 250 Hz both db2 minimax soft",
        "141AD6C2 features 200 Hz wavelet haar sqtwolog hard",
        "85BAE0D5 features 200 Hz wavelet haar sqtwolog soft",
        "19F2C682 features 200 Hz wavelet haar minimax hard",
        "EF72338B features 200 Hz wavelet haar minimax soft",
        "D45B43A7 features 200 Hz wavelet db2 sqtwolog hard",
        "FCC34C40 features 200 Hz wavelet db2 sqtwolog soft",
        "47AF28D8 features 200 Hz wavelet db2 minimax hard",
        "AFE8F6E3 features 200 Hz wavelet db2 minimax soft",
        "8B0F2083 features 200 Hz morphology db2 minimax soft",
        "CDF01024 features 200 Hz both db2 minimax soft",
        "DAB4DD67 pipeline 250 Hz wavelet rbf",
        "23A26B1B pipeline 200 Hz wavelet linear",
        "98F59D2E pipeline 250 Hz morphology linear",
        "D9377D7E pipeline 200 Hz both rbf",
        "8D784DEB device cascade",
        "35C9AC2C device daisy chain",
        "673C0E50 device story",
    };
}
