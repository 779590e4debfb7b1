import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;

class Recipe {
  static String encodeText(String text) {
    return Base64.getEncoder().encodeToString(text.getBytes(UTF_8));
  }

  static String decodeText(String encoded) throws CharacterCodingException {
    return asText(Base64.getDecoder().decode(encoded));
  }

  static String encodeUrlSafe(String text) {
    var encoder = Base64.getUrlEncoder().withoutPadding();
    return encoder.encodeToString(text.getBytes(UTF_8));
  }

  static String decodeUrlSafe(String encoded) throws CharacterCodingException {
    return asText(Base64.getUrlDecoder().decode(encoded));
  }

  static void encodeFile(Path source, Path target) throws IOException {
    try (var encoder = Base64.getEncoder().wrap(Files.newOutputStream(target))) {
      Files.copy(source, encoder);
    }
  }

  // getMimeDecoder() would skip line breaks, but also every other invalid character.
  static void decodeFile(Path source, Path target) throws IOException {
    String encoded = String.join("", Files.readAllLines(source));
    Files.write(target, Base64.getDecoder().decode(encoded));
  }

  // new String(bytes, UTF_8) would replace invalid bytes without an error.
  private static String asText(byte[] bytes) throws CharacterCodingException {
    return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
  }
}
