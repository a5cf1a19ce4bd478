using System.Text.RegularExpressions;

namespace EegEdge.Devices;

/// <summary>The pages in web/, each joined with its styles and scripts into one file that needs no network.</summary>
public static partial class WebPages
{
    /// <summary>Shows a device in a browser, by Web Bluetooth or Web Serial.</summary>
    public static string Monitor() => Bundle("monitor.html");

    public static string Hub() => Bundle("hub.html");

    private static string Bundle(string name) => Reference().Replace(Source(name), reference =>
        reference.Groups["script"].Success
            ? $"<script>\n{Source(reference.Groups["script"].Value)}</script>"
            : $"<style>\n{Source(reference.Groups["style"].Value)}</style>");

    /// <summary>A build on Windows names its resources with backslashes, and may have checked them out with carriage returns.</summary>
    private static string Source(string path)
    {
        var assembly = typeof(WebPages).Assembly;
        string name = assembly.GetManifestResourceNames().Single(name => name.Replace('\\', '/') == $"web/{path}");
        using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    [GeneratedRegex("""<script src="(?<script>[^"]+)"></script>|<link rel="stylesheet" href="(?<style>[^"]+)">""")]
    private static partial Regex Reference();
}
