namespace EegEdge.Devices;

/// <summary>The page that shows a device in a browser, by Web Bluetooth or Web Serial.</summary>
internal static class MonitorPage
{
    public static string Html()
    {
        using var reader = new StreamReader(typeof(MonitorPage).Assembly.GetManifestResourceStream("web/monitor.html")!);
        return reader.ReadToEnd();
    }
}
