using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace EegEdge.Architecture.Tests;

/// <summary>A project of the product, read from the checkout. That includes the one that only nanoFramework can load.</summary>
internal sealed partial class ProductProject(string folder)
{
    public static readonly ProductProject[] All =
    [
        .. from area in new[] { "shared", "firmware", "host-tools" }
           from folder in Directory.GetDirectories(Repository.PathOf(area), "EegEdge.*")
           where !folder.EndsWith(".Tests", StringComparison.Ordinal) && Directory.EnumerateFiles(folder, "*proj").Any()
           select new ProductProject(folder),
    ];

    /// <summary>Without the "EegEdge." that every project's name begins with.</summary>
    public string Name { get; } = Path.GetExtension(folder)[1..];

    public IEnumerable<string> References =>
        from element in XDocument.Load(Directory.GetFiles(folder, "*proj").Single()).Descendants()
        where element.Name.LocalName == "ProjectReference"
        select element.Attribute("Include").Value.Split('.')[^2];

    public IEnumerable<string> SourceFiles =>
        from file in Directory.EnumerateFiles(folder, "*.cs", SearchOption.AllDirectories)
        where Path.GetRelativePath(folder, file).Split(Path.DirectorySeparatorChar)[0] is not ("bin" or "obj")
        select file;

    /// <summary>A partial type is listed once.</summary>
    public IEnumerable<(string Folder, string Name)> TopLevelTypes => Enumerable.Distinct(
        from file in SourceFiles
        from type in TopLevelType.Matches(File.ReadAllText(file))
        select (Path.GetDirectoryName(file), type.Groups[1].Value));

    /// <summary>Namespaces are file-scoped, so only a top-level declaration starts in the first column.</summary>
    [GeneratedRegex(@"^(?:[a-z]+ )+(?:class|struct|interface|enum|record|delegate \S+) ([A-Z]\w*)", RegexOptions.Multiline)]
    private static partial Regex TopLevelType { get; }
}
