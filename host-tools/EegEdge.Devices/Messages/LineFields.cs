using System.Globalization;
using System.Numerics;

namespace EegEdge.Devices.Messages;

/// <summary>
/// The <c>name=value</c> fields of a line. Asking for one that is missing or malformed throws <see cref="FormatException"/>.
/// </summary>
internal sealed class LineFields
{
    private const string MessageField = " message=";

    private readonly Dictionary<string, string> _values = [];

    public LineFields(string fields)
    {
        string[] parts = $" {fields}".Split(MessageField, 2);
        Message = parts.ElementAtOrDefault(1) ?? "";
        foreach (string field in parts[0].Split(' '))
        {
            if (field.Split('=', 2) is [var name, var value])
            {
                _values[name] = value;
            }
        }
    }

    /// <summary>The free text that may end a line.</summary>
    public string Message { get; }

    public IEnumerable<string> Names => _values.Keys;

    public string Text(string name) =>
        _values.GetValueOrDefault(name) ?? throw new FormatException($"The field {name} is missing.");

    public string TextOrEmpty(string name) => _values.GetValueOrDefault(name, "");

    public T Number<T>(string name)
        where T : struct, IBinaryInteger<T> =>
        NumberOrNull<T>(name) ?? throw new FormatException($"The field {name} is no number.");

    public T? NumberOrNull<T>(string name)
        where T : struct, IBinaryInteger<T> =>
        T.TryParse(TextOrEmpty(name), NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out T number) ? number : null;

    public bool Flag(string name) => Number<int>(name) != 0;

    public bool? FlagOrNull(string name) => NumberOrNull<int>(name) is { } number ? number != 0 : null;

    public Word<T> Word<T>(string name)
        where T : struct, Enum => new(Text(name));

    public string[] List(string name) => TextOrEmpty(name) is { Length: > 0 } list ? list.Split(',') : [];
}
