using System.Xml.Linq;

namespace EegEdge.Portability.Tests;

/// <summary>The .nfproj files need tooling that the .NET SDK lacks, so this checks what it can without building them.</summary>
public sealed class DeviceSolutionTests
{
    private static readonly string Firmware = Repository.PathOf("firmware");

    public static TheoryData<string> Projects =>
        [.. Directory.GetFiles(Firmware, "*.nfproj", SearchOption.AllDirectories).Select(path => Path.GetRelativePath(Firmware, path))];

    [Theory]
    [MemberData(nameof(Projects))]
    public void A_project_references_exactly_the_packages_that_it_restores(string project)
    {
        var restored = XDocument.Load(Path.Combine(FolderOf(project), "packages.config")).Descendants("package")
            .Select(package => $"{package.Attribute("id").Value}.{package.Attribute("version").Value}");
        var referenced = Elements(project, "HintPath").Concat(Elements("nano/Project.props", "HintPath"))
            .Select(hint => hint.Value.Split('\\')[1]);

        Assert.Equal(restored.Order(), referenced.Distinct().Order());
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void A_project_is_in_the_solution_and_its_paths_lead_somewhere(string project)
    {
        string entry = $"\"{project.Replace('/', '\\')}\", \"{Elements(project, "ProjectGuid").Single().Value}\"";
        var paths = Elements(project, "Sources").Select(sources => sources.Value)
            .Concat(Elements(project, "Import").Select(import => import.Attribute("Project").Value))
            .Concat(Elements(project, "ProjectReference").Select(reference => reference.Attribute("Include").Value))
            .Where(path => !path.StartsWith('$'));

        Assert.Contains(entry, File.ReadAllText(Path.Combine(Firmware, "EegEdge.Device.sln")), StringComparison.Ordinal);
        Assert.All(paths, path => Assert.True(Path.Exists(Path.Combine(FolderOf(project), path.Replace('\\', '/'))), path));
    }

    [Fact]
    public void The_image_is_built_from_the_same_packages_as_the_application_project()
    {
        var restored = Elements("EegEdge.Esp32/packages.config", "package").Skip(1)
            .Select(package => $"{package.Attribute("id").Value} [{package.Attribute("version").Value}]");
        var downloaded = Elements("image/EegEdge.Image.csproj", "PackageDownload").SkipLast(1)
            .Select(package => $"{package.Attribute("Include").Value} {package.Attribute("Version").Value}");

        Assert.Equal(restored, downloaded);
    }

    private static string FolderOf(string project) => Path.GetDirectoryName(Path.Combine(Firmware, project));

    private static IEnumerable<XElement> Elements(string file, string name) =>
        XDocument.Load(Path.Combine(Firmware, file)).Descendants().Where(element => element.Name.LocalName == name);
}
