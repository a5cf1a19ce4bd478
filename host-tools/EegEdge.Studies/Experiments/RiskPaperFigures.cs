namespace EegEdge.Studies.Experiments;

/// <summary>
/// PI in per cent and QV for the code converter, SVD, EM, MEM and PCA: the first four from Tables 7 to 10, 12, 14 and 15 of
/// Harikumar and Vijayakumar (2014), and the last from Table 5.1 of Prabhakar and Rajaguru.
/// </summary>
internal static class RiskPaperFigures
{
    private static readonly Dictionary<string, (double?[] Pi, double?[] Qv)> Figures = new()
    {
        ["haar hard"] = ([37.58, 96.4, 80.1, 83.35], [11.56, 23.5, 18.32, 19.24]),
        ["haar soft heursure"] = ([52.82, 82.64, 87.88, 89.82, 81.41], [13.54, 20.16, 20.12, 20.85, 18.06]),
        ["haar soft minimax"] = ([44.52, 79.43, 88.15, 93.4], [12.11, 19.36, 20.09, 22.54]),
        ["haar soft rigrsure"] = ([49.11, 84.18, 89.93, 91.25], [12.91, 20.44, 20.32, 21.42]),
        ["haar soft sqtwolog"] = ([46.89, 66.58, 82.12, 86.87], [13.22, 17.82, 18.77, 20.22]),
        ["db2 hard"] = ([36.44, 98.03, 85.42, 87.81], [12.57, 23.82, 19.72, 20.49]),
        ["db2 soft heursure"] = ([null, null, null, null, 79.04], [null, 16.01, 20.24, 20.54, 18.53]),
        ["db2 soft minimax"] = ([], [null, 19.39, 18.87, 20.41]),
        ["db2 soft rigrsure"] = ([], [null, 18.77, 19.4, 19.95]),
        ["db2 soft sqtwolog"] = ([], [null, 16.73, 19.17, 20.1]),
        ["db4 hard"] = ([44.72, 97.45, 91.35, 93.17], [12.49, 23.15, 21.32, 22.11]),
        ["db4 soft heursure"] = ([null, null, null, null, 75.96], [null, 19.99, 19.79, 20.57, 17.82]),
        ["db4 soft minimax"] = ([], [null, 20.13, 19.97, 20.66]),
        ["db4 soft rigrsure"] = ([], [null, 16.74, 20.42, 22.04]),
        ["db4 soft sqtwolog"] = ([], [null, 19.1, 19.62, 19.35]),
        ["sym8 hard"] = ([44.81, 97.23, 85.03, 86.95], [12.84, 23.37, 19.52, 20.3]),
        ["sym8 soft heursure"] = ([null, null, null, null, 79.47], [null, 18.95, 20.44, 22, 18.59]),
        ["sym8 soft minimax"] = ([], [null, 19.51, 20.2, 20.73]),
        ["sym8 soft rigrsure"] = ([], [null, 19.51, 20.02, 21.06]),
        ["sym8 soft sqtwolog"] = ([], [null, 17.52, 18.74, 19.97]),

        // The paper does not say which elements it used, so its figures stand beside both.
        ["occo"] = ([33.26, 89.48, 80.1, 83.35], [12.74, 20.62, 19.52, 20.3]),
    };

    /// <summary>PI as a fraction, and QV; null where the papers give none.</summary>
    public static (double? Pi, double? Qv) Of(string frontEnd, string variant, int classifier)
    {
        var (pi, qv) = Figures.TryGetValue($"{frontEnd} {variant}", out var figures) ? figures : Figures[frontEnd];
        return (pi.ElementAtOrDefault(classifier) is { } percent ? Math.Round(percent / 100, 4) : null, qv.ElementAtOrDefault(classifier));
    }
}
