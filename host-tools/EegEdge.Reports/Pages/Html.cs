using System.Globalization;
using System.Net;
using EegEdge.IO;

namespace EegEdge.Reports.Pages;

/// <summary>Markup that is safe to put in a page. Whatever else is interpolated into it is escaped, so users' text stays text.</summary>
public sealed class Html
{
    private readonly string _markup;

    private Html(string markup) => _markup = markup;

    public static Html Empty { get; } = new("");

    public static Html Of(FormattableString template) =>
        new(string.Format(CultureInfo.InvariantCulture, template.Format, [.. template.GetArguments().Select(Render)]));

    /// <summary>For the project's own resources, and for what an XML writer has already escaped.</summary>
    public static Html Trusted(string markup) => new(markup);

    public override string ToString() => _markup;

    private static string Render(object? value) => value switch
    {
        Html html => html._markup,
        IEnumerable<Html> parts => string.Concat(parts),
        _ => Escape(Convert.ToString(value, CultureInfo.InvariantCulture)!),
    };

    private static string Escape(string text) => WebUtility.HtmlEncode(Wording.Printable(text));
}
