using System.Globalization;
using System.Text.Json;

namespace EegEdge.Devices.Boards;

/// <summary>The fields of a profile's JSON object. Every refusal names the file and the field.</summary>
internal sealed class ProfileFields
{
    private readonly Dictionary<string, JsonElement> _values = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> _known = [];
    private readonly string _source;

    public ProfileFields(string json, string source)
    {
        _source = source;
        var root = Parse(json);
        if (root.ValueKind != JsonValueKind.Object)
        {
            throw Refusal("a board profile is one JSON object, in braces");
        }

        foreach (var field in root.EnumerateObject())
        {
            if (!_values.TryAdd(field.Name.Trim(), field.Value))
            {
                throw Refusal($"{field.Name} is given twice");
            }
        }
    }

    /// <summary>The names that have been asked for.</summary>
    public IReadOnlyList<string> Known => _known;

    public InvalidDataException Refusal(string cause) => new($"{_source}: {cause}; correct the profile (see boards/README.md).");

    public string? Text(string name) => Find(name) switch
    {
        null => null,
        { ValueKind: JsonValueKind.String } value => value.GetString()!.Trim(),
        { } value => throw WrongKind(name, "text in quotes", value),
    };

    /// <summary>A whole number, bare or in quotes, where it may also be hexadecimal.</summary>
    public int? Number(string name)
    {
        if (Find(name) is not { } value)
        {
            return null;
        }

        string text = value.ToString().Trim();
        bool isNumber = text.StartsWith("0x", StringComparison.OrdinalIgnoreCase)
            ? int.TryParse(text.AsSpan(2), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out int number)
            : int.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out number);
        return isNumber ? number : throw WrongKind(name, "a whole number", value);
    }

    /// <summary>A number that may have decimals, bare or in quotes.</summary>
    public decimal? Fraction(string name) =>
        Find(name) is not { } value ? null
        : decimal.TryParse(value.ToString(), NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number) ? number
        : throw WrongKind(name, "a number such as 2 or 6.3", value);

    /// <summary>For a field whose default would be a guess where someone has left a blank to fill in.</summary>
    public void RefuseNull(string name)
    {
        if (_values.TryGetValue(name, out var value) && value.ValueKind == JsonValueKind.Null)
        {
            throw Refusal($"{name} is null, and must be given a value or left out");
        }
    }

    public bool? Flag(string name) =>
        Find(name) is not { } value ? null
        : bool.TryParse(value.ToString(), out bool flag) ? flag
        : throw WrongKind(name, "true or false", value);

    /// <summary>A list of texts, in which null stands for an empty one.</summary>
    public string[]? Texts(string name) => Find(name) switch
    {
        null => null,
        { ValueKind: JsonValueKind.Array } list when list.EnumerateArray().All(IsTextOrNull) =>
            [.. list.EnumerateArray().Select(item => item.GetString()?.Trim() ?? "")],
        { } value => throw WrongKind(name, "a list of names in quotes", value),
    };

    /// <summary>A misspelt optional field would otherwise leave a pin unwired in silence.</summary>
    public void RefuseUnknown()
    {
        if (_values.Keys.Except(_known, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } unknown)
        {
            throw Refusal($"'{unknown}' is not a field of a board profile");
        }
    }

    private static bool IsTextOrNull(JsonElement item) => item.ValueKind is JsonValueKind.String or JsonValueKind.Null;

    private JsonElement Parse(string json)
    {
        try
        {
            var root = JsonElement.Parse(json, new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });

            // Parsing leaves escapes unread, and writing reads them all.
            using var nowhere = new Utf8JsonWriter(Stream.Null);
            root.WriteTo(nowhere);
            return root;
        }
        catch (InvalidOperationException)
        {
            throw Refusal(@"a \u escape in it stands for no character");
        }
        catch (JsonException) when (string.IsNullOrWhiteSpace(json))
        {
            throw Refusal("it is empty");
        }
        catch (JsonException broken)
        {
            string hint = json.AsSpan().ContainsAny('“', '”') ? "has curly quotes" : "may need saving as UTF-8";
            throw Refusal(
                $"it is not valid JSON at line {broken.LineNumber + 1}, column {broken.BytePositionInLine + 1}, and {hint}");
        }
    }

    private JsonElement? Find(string name)
    {
        _known.Add(name);
        return _values.TryGetValue(name, out var value) && value.ValueKind != JsonValueKind.Null ? value : null;
    }

    private InvalidDataException WrongKind(string name, string expected, JsonElement value)
    {
        string found = value.GetRawText();
        return Refusal($"{name} must be {expected}, not {(found.Length > 40 ? found[..40] + "..." : found)}");
    }
}
