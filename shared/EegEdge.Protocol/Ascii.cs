namespace EegEdge.Protocol;

/// <summary>Text to bytes and back, since the core library has no <c>Encoding</c>. Not for use in steady state.</summary>
internal static class Ascii
{
    /// <summary>Copies text, with a question mark for whatever is not printable ASCII.</summary>
    public static void Copy(string text, byte[] target, int offset)
    {
        for (int i = 0; i < text.Length; i++)
        {
            target[offset + i] = (byte)(text[i] is >= ' ' and <= '~' ? text[i] : '?');
        }
    }

    public static byte[] BytesOf(string text)
    {
        byte[] bytes = new byte[text.Length];
        Copy(text, bytes, 0);
        return bytes;
    }

    public static string Read(byte[] bytes, int start, int end)
    {
        char[] characters = new char[end - start];
        for (int i = 0; i < characters.Length; i++)
        {
            characters[i] = (char)bytes[start + i];
        }

        return characters.Length == 0 ? "" : new string(characters);
    }

    public static string JoinWithCommas(string[] names)
    {
        string text = "";
        for (int i = 0; i < names.Length; i++)
        {
            text = i == 0 ? names[i] : text + "," + names[i];
        }

        return text;
    }

    /// <summary>Splits a list, keeping its empty entries.</summary>
    public static string[] SplitAtCommas(byte[] bytes, int start, int end)
    {
        int count = 1;
        for (int i = start; i < end; i++)
        {
            count += bytes[i] == ',' ? 1 : 0;
        }

        string[] names = new string[count];
        for (int i = start, found = 0; found < count; i++)
        {
            if (i == end || bytes[i] == ',')
            {
                names[found++] = Read(bytes, start, i);
                start = i + 1;
            }
        }

        return names;
    }
}
