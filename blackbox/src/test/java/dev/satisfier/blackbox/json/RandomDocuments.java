package dev.satisfier.blackbox.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.satisfier.data.SpecParser;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Writes a tree as JSON in one of the many ways that mean the same, and damages such documents. */
public final class RandomDocuments {
  private static final List<String> SPACES =
      List.of(" ", "\n", "\r\n", "\t", "\r", "\n           ", "  ");

  private static final List<String> SCRAPS =
      List.of(
          "\"",
          "\\",
          ",",
          ":",
          "{",
          "}",
          "[",
          "]",
          "0",
          "-",
          ".",
          "e",
          "E+",
          "9",
          "00",
          "null",
          "true",
          " ",
          "\n",
          "\\u",
          "\\ud83d",
          "\\ude00",
          "\\u0000",
          "\"x\":1,",
          "\"x\":1,\"\\u0078\":2,",
          "1e400",
          "99999999999999999999",
          "{}",
          "[]",
          "/",
          "\u00e9",
          "\ufeff",
          "\u007f");

  private static final List<String> BAD_BYTES =
      List.of(
          "00", "1f", "80", "c0af", "c3", "e080af", "eda080", "f08080af", "f4908080", "f8", "ff");

  private final Random random;
  private final StringBuilder out = new StringBuilder();
  private final boolean spaces;
  private final boolean shuffles;
  private final boolean respells;

  private RandomDocuments(Random random) {
    this.random = random;
    this.spaces = random.nextBoolean();
    this.shuffles = random.nextBoolean();
    this.respells = random.nextInt(3) == 0;
  }

  /**
   * Holds both paths to each other on one document for the tree, and on some damaged copies of it.
   */
  public static boolean tryOn(
      SpecParser<?> parser, @Nullable Object tree, int damaged, Random random) {
    byte[] document = of(tree, random);
    BothPaths.agree(parser, document);
    for (int i = 0; i < damaged; i++) {
      BothPaths.agree(parser, damaged(document, random));
    }
    return BothPaths.isReadDirectly(parser, document);
  }

  static byte[] of(@Nullable Object tree, Random random) {
    RandomDocuments writer = new RandomDocuments(random);
    writer.value(tree);
    return writer.out.toString().getBytes(UTF_8);
  }

  /** Cuts, repeats or replaces a few bytes, or puts something between two. */
  static byte[] damaged(byte[] document, Random random) {
    int from = random.nextInt(document.length + 1);
    int kind = random.nextInt(8);
    int to = Math.min(document.length, from + random.nextInt(kind < 2 ? 24 : 2));
    if (kind == 1) {
      // From one comma to the next is often a whole member.
      from = nextComma(document, from);
      to = nextComma(document, Math.min(document.length, from + 1));
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write(document, 0, from);
    switch (kind) {
      case 0 -> {}
      case 1 -> {
        for (int copies = 2 * random.nextInt(2); copies > 0; copies--) {
          bytes.write(document, from, to - from);
        }
      }
      case 2 -> bytes.writeBytes(HexFormat.of().parseHex(pick(BAD_BYTES, random)));
      case 3 -> bytes.write(' ' + random.nextInt(95));
      case 4 -> bytes.write('0' + random.nextInt(10));
      default -> bytes.writeBytes(pick(SCRAPS, random).getBytes(UTF_8));
    }
    if (random.nextInt(30) > 0) {
      bytes.write(document, to, document.length - to);
    }
    return random.nextInt(5) == 0 ? damaged(bytes.toByteArray(), random) : bytes.toByteArray();
  }

  private static int nextComma(byte[] document, int from) {
    int at = from;
    while (at < document.length && document[at] != ',') {
      at++;
    }
    return at;
  }

  private void value(@Nullable Object node) {
    space();
    if (node instanceof Map<?, ?> map) {
      object(map);
    } else if (node instanceof List<?> elements) {
      out.append('[');
      for (int i = 0; i < elements.size(); i++) {
        out.append(i > 0 ? "," : "");
        value(elements.get(i));
      }
      space().append(']');
    } else if (node instanceof String text) {
      text(text);
    } else if (node instanceof BigDecimal number && respells && random.nextInt(4) == 0) {
      out.append(number.unscaledValue())
          .append(random.nextBoolean() ? 'e' : 'E')
          .append(-number.scale());
    } else {
      out.append(node);
    }
    space();
  }

  private void object(Map<?, ?> map) {
    List<Map.Entry<?, ?>> entries = new ArrayList<>(map.entrySet());
    if (shuffles) {
      Collections.shuffle(entries, random);
    }
    out.append('{');
    for (int i = 0; i < entries.size(); i++) {
      out.append(i > 0 ? "," : "");
      space();
      text(entries.get(i).getKey().toString());
      space().append(':');
      value(entries.get(i).getValue());
    }
    space().append('}');
  }

  private void text(String text) {
    out.append('"');
    for (int point : text.codePoints().toArray()) {
      if (point < ' '
          || Character.getType(point) == Character.SURROGATE
          || (respells && random.nextInt(12) == 0)) {
        for (char unit : Character.toChars(point)) {
          out.append("\\u").append(HexFormat.of().toHexDigits(unit));
        }
      } else {
        out.append(point == '"' || point == '\\' ? "\\" : "").appendCodePoint(point);
      }
    }
    out.append('"');
  }

  private StringBuilder space() {
    return spaces && random.nextInt(3) == 0 ? out.append(pick(SPACES, random)) : out;
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
