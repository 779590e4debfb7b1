using System;
using System.IO;
using System.Text;

while (Console.ReadLine()?.Split(' ') is [var operation, var source, var target])
{
    // File.ReadAllText would remove a BOM.
    void OnText(Func<string, string> convert) =>
        File.WriteAllText(target, convert(Encoding.UTF8.GetString(File.ReadAllBytes(source))));

    try
    {
        switch (operation)
        {
            case "encode_text": OnText(Recipe.EncodeText); break;
            case "decode_text": OnText(Recipe.DecodeText); break;
            case "encode_url_safe": OnText(Recipe.EncodeUrlSafe); break;
            case "decode_url_safe": OnText(Recipe.DecodeUrlSafe); break;
            case "encode_file": Recipe.EncodeFile(source, target); break;
            case "decode_file": Recipe.DecodeFile(source, target); break;
            default: throw new NotSupportedException(operation);
        }
        Console.WriteLine("ok");
    }
    catch (Exception refusal) when (refusal is FormatException or DecoderFallbackException)
    {
        Console.WriteLine("refused");
    }
}
