namespace EegEdge.Core.Acquisition;

/// <summary>Compares the names of electrodes and pairs, in any letter case and in the older 10-20 spelling.</summary>
internal static class ElectrodeName
{
    public static bool Same(string first, string second) => first.Length > 0 && Canonical(first) == Canonical(second);

    private static string Canonical(string name)
    {
        int dash = name.IndexOf('-');
        if (dash >= 0)
        {
            return Canonical(name.Substring(0, dash)) + "-" + Canonical(name.Substring(dash + 1));
        }

        // ToUpper would follow the desktop's culture, and the device has no invariant form of it.
        char[] letters = name.Trim().ToCharArray();
        for (int i = 0; i < letters.Length; i++)
        {
            if (letters[i] is >= 'a' and <= 'z')
            {
                letters[i] = (char)(letters[i] - 'a' + 'A');
            }
        }

        string upper = new(letters);
        return upper switch
        {
            "T3" => "T7",
            "T4" => "T8",
            "T5" => "P7",
            "T6" => "P8",
            _ => upper,
        };
    }
}
