using ArchUnitNET.Loader;
using ArchUnitNET.xUnit;
using EegEdge.Devices.Link;
using EegEdge.Firmware;
using static ArchUnitNET.Fluent.ArchRuleDefinition;
using Arrow = (string From, string To);

namespace EegEdge.Architecture.Tests;

public class ArchitectureTests
{
    private static readonly System.Reflection.Assembly FirmwareAssembly = typeof(Device).Assembly;
    private static readonly System.Reflection.Assembly DevicesAssembly = typeof(DeviceClient).Assembly;

    private static readonly ArchUnitNET.Domain.Architecture BothEndsOfTheLink =
        new ArchLoader().LoadAssemblies(FirmwareAssembly, DevicesAssembly).Build();

    [Fact]
    public void Projects_reach_each_other_exactly_as_the_architecture_page_draws()
    {
        var drawn = WithIndirect(DrawnReferences());
        var real = WithIndirect(ProductProject.All.SelectMany(project => project.References.Select(to => (project.Name, to))));

        Assert.Contains(("Esp32", "Core"), real);
        Assert.Empty(real.Except(drawn));
        Assert.Empty(drawn.Except(real));
    }

    [Fact]
    public void The_hosts_end_of_the_link_uses_nothing_of_the_firmware() =>
        Types().That().ResideInAssembly(DevicesAssembly)
            .Should().NotDependOnAny(Types().That().ResideInAssembly(FirmwareAssembly))
            .Check(BothEndsOfTheLink);

    [Fact]
    public void The_firmwares_namespaces_form_no_cycle()
    {
        var types = Types().That().ResideInAssembly(FirmwareAssembly).GetObjects(BothEndsOfTheLink).ToHashSet();
        HashSet<Arrow> uses =
        [
            .. from type in types
               from used in type.Dependencies.Select(dependency => dependency.Target)
               where types.Contains(used) && used.Namespace.FullName != type.Namespace.FullName
               select (type.Namespace.FullName, used.Namespace.FullName),
        ];
        var paths = WithIndirect(uses);

        Assert.Contains(("EegEdge.Firmware.Adc", "EegEdge.Firmware.Hardware"), uses);
        Assert.All(uses, use => Assert.False(paths.Contains((use.To, use.From)), $"{use.From} uses {use.To}, which leads back to it."));
    }

    [Fact]
    public void No_two_types_share_a_name()
    {
        var types = ProductProject.All.SelectMany(project => project.TopLevelTypes);

        // Each executable has a Program.
        Assert.Equal(["Program"], types.CountBy(type => type.Name).Where(name => name.Value > 1).Select(name => name.Key));
    }

    [Fact]
    public void No_product_file_is_named_like_a_test()
    {
        string[] names = [.. ProductProject.All.SelectMany(project => project.SourceFiles).Select(Path.GetFileNameWithoutExtension)];

        Assert.Contains(nameof(Device), names);
        Assert.All(names, name => Assert.DoesNotMatch("^Test|Tests?$", name));
    }

    /// <summary>Reads lines such as <c>A &amp; B --> C --> D</c> from the page's drawing of the projects.</summary>
    private static IEnumerable<Arrow> DrawnReferences() =>
        from line in File.ReadLines(Repository.PathOf("docs/architecture.md"))
            .SkipWhile(line => line != "## Projects")
            .SkipWhile(line => line != "```mermaid")
            .TakeWhile(line => line != "```")
        let groups = line.Split("-->").Select(names => names.Split('&', StringSplitOptions.TrimEntries))
        from step in groups.Zip(groups.Skip(1))
        from user in step.First
        from used in step.Second
        select (user, used);

    /// <summary>Adds an arrow for every path.</summary>
    private static HashSet<Arrow> WithIndirect(IEnumerable<Arrow> arrows)
    {
        HashSet<Arrow> paths = [.. arrows];
        int known = 0;
        while (paths.Count > known)
        {
            known = paths.Count;
            paths.UnionWith([.. from first in paths join second in paths on first.To equals second.From select (first.From, second.To)]);
        }

        return paths;
    }
}
