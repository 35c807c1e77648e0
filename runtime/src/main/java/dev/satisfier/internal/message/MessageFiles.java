package dev.satisfier.internal.message;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLConnection;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;

/** Reads the properties files that hold messages. */
final class MessageFiles {
  private static final String OUR_FOLDER = "/dev/satisfier/internal/";

  private MessageFiles() {}

  static Map<String, String> readOurs(String name) {
    try (InputStream in = MessageFiles.class.getResourceAsStream(OUR_FOLDER + name)) {
      return in == null ? Map.of() : entriesOf(in);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + name, e);
    }
  }

  /** Merges every file of that name, so that a library keeps its own keys. The first entry wins. */
  static Map<String, String> readAll(String name, List<ClassLoader> loaders) {
    Map<String, String> entries = new HashMap<>();
    Set<String> seen = new HashSet<>();
    String reading = name;
    try {
      for (ClassLoader loader : loaders) {
        for (URL file : Collections.list(loader.getResources(name))) {
          reading = file.toString();
          if (seen.add(reading)) {
            URLConnection connection = file.openConnection();
            // A cached connection would keep its jar open.
            connection.setUseCaches(false);
            try (InputStream in = connection.getInputStream()) {
              entriesOf(in).forEach(entries::putIfAbsent);
            }
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + reading + ": " + e.getMessage(), e);
    }
    return entries;
  }

  private static Map<String, String> entriesOf(InputStream in) throws IOException {
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(decode(in.readAllBytes())));
    } catch (IllegalArgumentException badEscape) {
      throw new IOException(badEscape.getMessage(), badEscape);
    }
    Map<String, String> entries = new HashMap<>();
    properties.forEach((key, value) -> entries.put(key.toString(), value.toString()));
    return entries;
  }

  /** UTF-8, else ISO 8859-1, as the JDK reads bundles. */
  private static String decode(byte[] bytes) {
    try {
      String text = StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (CharacterCodingException e) {
      return new String(bytes, StandardCharsets.ISO_8859_1);
    }
  }
}
