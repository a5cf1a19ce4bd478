// Written by: dotnet test tests/EegEdge.Portability.Tests --filter Checksums -e EEGEDGE_REFRESH=1
namespace EegEdge.SelfTest.Checks;

/// <summary>The checksum that each check gives on the desktop.</summary>
internal static class Expected
{
    public static string[] Results() => new[]
    {
        "7C567852 model file",
        "7A11448B features 250 Hz wavelet haar sqtwolog hard",
        "76AFD42B features 250 Hz wavelet haar sqtwolog soft",
        "0FB531FF features 250 Hz wavelet haar minimax hard",
        "B943FA3E features 250 Hz wavelet haar minimax soft",
        "9241DF30 features 250 Hz wavelet db2 sqtwolog hard",
        "34949007 features 250 Hz wavelet db2 sqtwolog soft",
        "3B566855 features 250 Hz wavelet db2 minimax hard",
        "BA023A7C features 250 Hz wavelet db2 minimax soft",
        "2FE3C8EF features 250 Hz morphology db2 minimax soft",
        "AC72E78F features 250 Hz both db2 minimax soft",
        "8202B5C0 features 200 Hz wavelet haar sqtwolog hard",
        "2C079A6E features 200 Hz wavelet haar sqtwolog soft",
        "B938E1DC features 200 Hz wavelet haar minimax hard",
        "6506A846 features 200 Hz wavelet haar minimax soft",
        "013A6866 features 200 Hz wavelet db2 sqtwolog hard",
        "27EB8C4E features 200 Hz wavelet db2 sqtwolog soft",
        "CD0CD7DD features 200 Hz wavelet db2 minimax hard",
        "8E194132 features 200 Hz wavelet db2 minimax soft",
        "DC3FD192 features 200 Hz morphology db2 minimax soft",
        "30AD6591 features 200 Hz both db2 minimax soft",
        "0AEB59EA pipeline 250 Hz wavelet rbf",
        "978FFA74 pipeline 200 Hz wavelet linear",
        "B6300C1A pipeline 250 Hz morphology linear",
        "653450B7 pipeline 200 Hz both rbf",
        "8FD1E7A3 judge version 1",
        "AEEB550A judge version 2",
        "A0A21DE2 device cascade",
        "E09442B6 device daisy chain",
        "01FFA38A device story",
    };
}
