import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Scanner;

class Driver {
  public static void main(String[] arguments) throws Exception {
    var calls = new Scanner(System.in);
    while (calls.hasNext()) {
      try {
        call(calls.next(), Path.of(calls.next()), Path.of(calls.next()));
        System.out.println("ok");
      } catch (IllegalArgumentException | CharacterCodingException refusal) {
        System.out.println("refused");
      }
    }
  }

  static void call(String operation, Path source, Path target) throws Exception {
    switch (operation) {
      case "encode_text" -> Files.writeString(target, Recipe.encodeText(Files.readString(source)));
      case "decode_text" -> Files.writeString(target, Recipe.decodeText(Files.readString(source)));
      case "encode_url_safe" -> Files.writeString(target, Recipe.encodeUrlSafe(Files.readString(source)));
      case "decode_url_safe" -> Files.writeString(target, Recipe.decodeUrlSafe(Files.readString(source)));
      case "encode_file" -> Recipe.encodeFile(source, target);
      case "decode_file" -> Recipe.decodeFile(source, target);
      default -> throw new UnsupportedOperationException(operation);
    }
  }
}
