package dev.satisfier.data;

import static dev.satisfier.expect.Expectations.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.satisfier.Expectation;
import dev.satisfier.Result;
import dev.satisfier.format.Format;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The verdicts that JavaScript libraries of the same kind gave. */
class ExpectationCasesTest {
  @TestFactory
  Stream<DynamicTest> givesTheRecordedVerdictAndPaths() throws IOException {
    Path file =
        Path.of(System.getProperty("project.root"), "..", "shared", "cases", "expectations.jsonl");
    assumeTrue(Files.exists(file), "the outside cases are not at " + file);
    return Files.readAllLines(file).stream()
        .map(line -> (Map<?, ?>) Trees.MAPPER.readValue(line, Object.class))
        .map(row -> dynamicTest((String) row.get("id"), () -> run(row)));
  }

  private static void run(Map<?, ?> row) {
    Result result = Trees.exec(shape(row.get("expect")), row.get("actual"));

    assertThat(result.ok()).as("%s", result).isEqualTo(row.get("ok"));
    if (row.get("paths") instanceof List<?> paths
        && ((String) row.get("source")).startsWith("satisfier@")) {
      assertThat(result.mismatches().stream().<Object>map(m -> m.path().segments()))
          .hasSameElementsAs(paths);
    }
  }

  private static Expectation<Object> shape(Object notation) {
    return Shapes.shape(literal(notation));
  }

  private static Object literal(Object notation) {
    if (notation instanceof List<?> list) {
      return list.stream().map(ExpectationCasesTest::literal).toList();
    }
    if (!(notation instanceof Map<?, ?> map)) {
      return notation;
    }
    if (map.get("$op") instanceof String op) {
      return operator(op, map);
    }
    Map<Object, Object> literal = new LinkedHashMap<>();
    map.forEach((key, value) -> literal.put(key, literal(value)));
    return literal;
  }

  private static Expectation<?> operator(String op, Map<?, ?> with) {
    Object of = with.get("of");
    return switch (op) {
      case "anything" -> anything();
      case "absent" -> Shapes.absent();
      case "defined" -> Shapes.defined();
      case "optional" -> Shapes.optional(literal(of));
      case "regex" -> containsMatch((String) with.get("pattern"));
      case "startsWith" -> startsWith((String) with.get("text"));
      case "endsWith" -> endsWith((String) with.get("text"));
      case "range" -> inRange(number(with, "min"), number(with, "max"));
      case "interval" ->
          inInterval(
              number(with, "min"),
              with.get("minOpen").equals(true),
              number(with, "max"),
              with.get("maxOpen").equals(true));
      case "gt" -> gt(number(with, "value"));
      case "ge" -> ge(number(with, "value"));
      case "lt" -> lt(number(with, "value"));
      case "le" -> le(number(with, "value"));
      case "ne" -> notEqualTo(with.get("value"));
      case "oneOf" -> oneOf(((List<?>) with.get("values")).toArray());
      case "every" -> every(shape(of));
      case "some" -> some(shape(of));
      case "none" -> none(shape(of));
      case "has" -> has(shapes(of));
      case "allOf" -> allOf(shapes(of));
      case "type" -> type((String) with.get("name"));
      case "size" -> {
        int min = with.get("min") instanceof Integer bound ? bound : 0;
        int max = with.get("max") instanceof Integer bound ? bound : Integer.MAX_VALUE;
        yield anyOf(Shapes.array(size(min, max)), Shapes.string(length(min, max)));
      }
      case "exact" -> {
        ObjectShape shape = Shapes.object().strict();
        for (Map.Entry<?, ?> key : ((Map<?, ?>) of).entrySet()) {
          shape = shape.key((String) key.getKey(), literal(key.getValue()));
        }
        yield shape;
      }
      case "keys" -> Shapes.object().keys(rule(with.get("rule")));
      case "format" -> hasFormat(format((String) with.get("name")));
      default -> throw new AssertionError("unknown $op " + op);
    };
  }

  private static double number(Map<?, ?> with, String name) {
    return ((Number) with.get(name)).doubleValue();
  }

  @SuppressWarnings("unchecked")
  private static Predicate<Object>[] shapes(Object list) {
    return (Predicate<Object>[])
        ((List<?>) list).stream().map(ExpectationCasesTest::shape).toArray(Predicate<?>[]::new);
  }

  private static Expectation<Object> type(String name) {
    return switch (name) {
      case "string" -> Shapes.string();
      case "number" -> Shapes.number();
      case "integer" -> Shapes.integer();
      case "boolean" -> Shapes.bool();
      case "array" -> Shapes.array();
      case "object" -> Shapes.object();
      default -> throw new AssertionError("unknown type " + name);
    };
  }

  private static Format format(String name) {
    return switch (name) {
      case "numeric" -> Format.DIGITS;
      case "rfc3339" -> Format.DATE_TIME;
      default -> Format.valueOf(name.toUpperCase(Locale.ROOT));
    };
  }

  private static KeyRule rule(Object notation) {
    if (!(notation instanceof Map<?, ?> map)) {
      return KeyRule.key((String) notation);
    }
    if (map.containsKey("not")) {
      return KeyRule.not(rule(map.get("not")));
    }
    List<?> operands = (List<?>) map.values().iterator().next();
    KeyRule[] rules = operands.stream().map(ExpectationCasesTest::rule).toArray(KeyRule[]::new);
    return map.containsKey("and") ? KeyRule.and(rules) : KeyRule.or(rules);
  }
}
