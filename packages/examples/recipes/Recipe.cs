using System;
using System.Buffers.Text;
using System.IO;
using System.Security.Cryptography;
using System.Text;

static class Recipe
{
    // Encoding.UTF8 would replace invalid bytes without an error.
    static readonly UTF8Encoding Utf8 = new(false, throwOnInvalidBytes: true);

    public static string EncodeText(string text) =>
        Convert.ToBase64String(Utf8.GetBytes(text));

    public static string DecodeText(string encoded) =>
        Utf8.GetString(Convert.FromBase64String(encoded));

    public static string EncodeUrlSafe(string text) =>
        Base64Url.EncodeToString(Utf8.GetBytes(text));

    public static string DecodeUrlSafe(string encoded) =>
        Utf8.GetString(Base64Url.DecodeFromChars(encoded));

    public static void EncodeFile(string source, string target)
    {
        using var reader = File.OpenRead(source);
        using var encoder = new CryptoStream(
            File.Create(target), new ToBase64Transform(), CryptoStreamMode.Write);
        reader.CopyTo(encoder);
    }

    // FromBase64Transform could stream, but it drops an incomplete last group
    // without an error.
    public static void DecodeFile(string source, string target) =>
        File.WriteAllBytes(target, Convert.FromBase64String(File.ReadAllText(source)));
}
