package dev.satisfier.blackbox.parsing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The source of a random record with Jackson's annotations, of the types that it holds, and of
 * values of it.
 */
final class JacksonFamily {
  private static final List<String> NAMES =
      List.of(
          "id",
          "firstName",
          "homeURL",
          "theURLPath",
          "line2",
          "total_sum",
          "isOpen",
          "value",
          "aBigOne");
  private static final List<String> STRATEGIES =
      List.of(
          "SnakeCase",
          "UpperSnakeCase",
          "KebabCase",
          "LowerDotCase",
          "LowerCase",
          "UpperCamelCase",
          "LowerCamelCase");
  private static final String STRING = "shape = JsonFormat.Shape.STRING";

  /** Each has a type, what its {@code @JsonFormat} says, and values. */
  private static final List<List<String>> SCALARS =
      List.of(
          List.of("String", "", "\"\"", "\"a b\""),
          List.of("Integer", "", "0", "-7"),
          List.of("Long", STRING, "9007199254740993L"),
          List.of("Double", "", "0.1", "1e300"),
          List.of("Boolean", "", "true", "false"),
          List.of("Boolean", "shape = JsonFormat.Shape.NUMBER", "true", "false"),
          List.of("BigDecimal", "", "new BigDecimal(\"1.50\")"),
          List.of("BigDecimal", STRING, "new BigDecimal(\"12.30\")"),
          List.of("UUID", "", "new UUID(1, 2)"),
          List.of("Locale", "", "Locale.UK", "Locale.GERMAN"),
          List.of("Currency", "", "Currency.getInstance(\"CHF\")"),
          List.of("java.nio.charset.Charset", "", "java.nio.charset.StandardCharsets.UTF_16"),
          List.of("java.nio.file.Path", "", "java.nio.file.Path.of(\"a b\").toAbsolutePath()"),
          List.of("Date", "", "new Date(1712139300123L)"),
          List.of("Date", "shape = JsonFormat.Shape.NUMBER", "new Date(1712139300123L)"),
          List.of(
              "Date",
              "pattern = \"yyyy/MM/dd HH:mm\", timezone = \"Asia/Tokyo\"",
              "new Date(1712139300123L)"),
          List.of("Year", "", "Year.of(2024)"),
          List.of("YearMonth", "pattern = \"MM/yy\"", "YearMonth.of(2024, 4)"),
          List.of("Duration", "", "Duration.ofMillis(1500)"),
          List.of("Duration", "shape = JsonFormat.Shape.NUMBER", "Duration.ofMillis(1500)"),
          List.of("LocalDate", "pattern = \"dd.MM.yyyy\"", "LocalDate.of(2024, 2, 29)"),
          List.of(
              "LocalDate",
              "pattern = \"d MMMM uuuu\", locale = \"de\"",
              "LocalDate.of(2024, 3, 1)"),
          List.of("LocalDate", "shape = JsonFormat.Shape.ARRAY", "LocalDate.of(2024, 2, 29)"),
          List.of("LocalDate", "shape = JsonFormat.Shape.NUMBER_INT", "LocalDate.of(2024, 2, 29)"),
          List.of("LocalTime", "pattern = \"hh:mm a\", locale = \"en\"", "LocalTime.of(13, 5)"),
          List.of("LocalDateTime", "", "LocalDateTime.of(2024, 4, 3, 10, 15)"),
          List.of(
              "LocalDateTime",
              "shape = JsonFormat.Shape.ARRAY",
              "LocalDateTime.of(2024, 4, 3, 10, 15, 1, 5000)"),
          List.of(
              "LocalDateTime",
              STRING + ", pattern = \"yyyy-MM-dd HH:mm:ss\"",
              "LocalDateTime.of(2024, 4, 3, 10, 15)"),
          List.of("Instant", "", "Instant.ofEpochMilli(1712139300123L)"),
          List.of(
              "Instant", "shape = JsonFormat.Shape.NUMBER", "Instant.ofEpochMilli(1712139300123L)"),
          List.of(
              "Instant",
              "shape = JsonFormat.Shape.NUMBER_INT, without = {JsonFormat.Feature.READ_DATE_TIMESTAMPS_AS_NANOSECONDS, JsonFormat.Feature.WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS}",
              "Instant.ofEpochMilli(1712139300123L)"),
          List.of(
              "Instant",
              "pattern = \"yyyy-MM-dd HH:mm\", timezone = \"Europe/Paris\"",
              "Instant.ofEpochSecond(1712139300L)"),
          List.of("OffsetDateTime", "", "OffsetDateTime.parse(\"2024-04-03T10:15+02:00\")"),
          List.of(
              "OffsetDateTime",
              "pattern = \"yyyy-MM-dd'T'HH:mm:ssZ\"",
              "OffsetDateTime.parse(\"2024-04-03T10:15+02:00\")"));

  /** A component's type, with the annotations that it needs and what writes an expression of it. */
  private record Kind(String annotations, String type, Supplier<String> value) {}

  private final Random random;
  private final Jacksons jackson;
  private final String databind;
  private final StringBuilder declarations = new StringBuilder();
  private int count;

  JacksonFamily(long seed, Jacksons jackson) {
    this.random = new Random(new SplittableRandom(seed).nextLong());
    this.jackson = jackson;
    this.databind = jackson.databind();
  }

  /** Returns a class that supplies a list: the root's parser, and then values of it. */
  String source(String name) {
    Kind root = record(2, "", "");
    String values = Stream.generate(root.value()).limit(4).collect(Collectors.joining(",\n"));
    return "package p; import dev.satisfier.annotation.Spec; import com.fasterxml.jackson.annotation.*; import "
        + databind
        + ".annotation.*;"
        + " import java.lang.annotation.*; import java.math.*; import java.time.*; import java.util.*;\n"
        + "public class "
        + name
        + " implements java.util.function.Supplier<Object> {\n"
        + declarations
        + "public "
        + name
        + "() {} public Object get() { return List.of("
        + name
        + "_"
        + root.type()
        + "Satisfier.parser(),\n"
        + values
        + "); } }";
  }

  private Kind kind(int depth) {
    return switch (random.nextInt(depth > 0 ? 12 : 7)) {
      case 0, 1, 2 -> scalar();
      case 3, 4 -> enumeration();
      case 5 -> converted();
      case 6 -> wrapper();
      case 7 -> record(depth - 1, "", "");
      case 8, 9 -> sealed(depth - 1);
      default -> container(kind(depth - 1));
    };
  }

  private Kind scalar() {
    List<String> row = pick(SCALARS);
    return new Kind(
        row.get(1).isEmpty() ? "" : "@JsonFormat(" + row.get(1) + ") ",
        row.get(0),
        () -> pick(row.subList(2, row.size())));
  }

  private Kind container(Kind content) {
    if (content.annotations().contains("onverter") || content.annotations().contains("EXTERNAL")) {
      return content;
    }
    Kind key = chance(2) ? enumeration() : new Kind("", "String", () -> "\"k\"");
    String type = content.type();
    return switch (random.nextInt(4)) {
      case 0 ->
          new Kind(
              content.annotations(),
              "Set<" + type + ">",
              () -> "Set.<" + type + ">of(" + content.value().get() + ")");
      case 1 ->
          new Kind(
              content.annotations(),
              "Optional<" + type + ">",
              () -> "Optional.<" + type + ">of(" + content.value().get() + ")");
      case 2 ->
          new Kind(
              content.annotations(),
              "Map<" + key.type() + ", " + type + ">",
              () -> "Map.of(" + key.value().get() + ", " + content.value().get() + ")");
      default ->
          new Kind(
              content.annotations(),
              "List<" + type + ">",
              () ->
                  "List.<"
                      + type
                      + ">of("
                      + content.value().get()
                      + ", "
                      + content.value().get()
                      + ")");
    };
  }

  private Kind enumeration() {
    String name = "E" + count++;
    String constants = "IN_PROGRESS, DONE, HTTP2_OK;";
    declare(
        switch (random.nextInt(7)) {
          case 0 ->
              "enum # { @JsonProperty(\"in progress\") IN_PROGRESS, @JsonAlias(\"over\") DONE, @JsonProperty(\"IN_PROGRESS\") HTTP2_OK }";
          case 1 ->
              "enum # { "
                  + constants
                  + " @JsonValue public int code() { return 10 - ordinal(); } }";
          case 2 ->
              "enum # { "
                  + constants
                  + " @JsonValue public final String code = name().toLowerCase(Locale.ROOT); }";
          case 3 ->
              "enum # { "
                  + constants
                  + " @JsonCreator public static # of(String text) { return values()[(valueOf(text).ordinal() + 1) % 3]; } }";
          case 4 ->
              "@EnumNaming("
                  + databind
                  + ".EnumNamingStrategies."
                  + pick(STRATEGIES)
                  + "Strategy.class) enum # { "
                  + constants
                  + " }";
          case 5 -> "@JsonFormat(shape = JsonFormat.Shape.NUMBER) enum # { " + constants + " }";
          default -> "enum # { " + constants + " }";
        },
        name);
    return new Kind("", name, () -> name + "." + pick(List.of("IN_PROGRESS", "DONE", "HTTP2_OK")));
  }

  private Kind converted() {
    String name = "C" + count++;
    declare(
        "static class # extends "
            + databind
            + ".util.StdConverter<BigDecimal, Long> { public Long convert(BigDecimal d) { return d.movePointRight(2).longValueExact(); } }",
        name);
    return chance(2)
        ? new Kind("@JsonDeserialize(converter = " + name + ".class) ", "Long", () -> "12L")
        : new Kind(
            "@JsonDeserialize(contentConverter = " + name + ".class) ",
            "List<Long>",
            () -> "List.of(1L, 2L)");
  }

  private Kind wrapper() {
    String name = "W" + count++;
    declare(
        "@Spec "
            + switch (random.nextInt(4)) {
              case 0 -> "record #(@JsonValue String text) {}";
              case 1 ->
                  "record #(String text) { @JsonCreator(mode = JsonCreator.Mode.DELEGATING) public # {} @JsonValue public String json() { return text; } }";
              case 2 ->
                  "record #(@JsonValue String text) { @JsonCreator static # of(String text) { return new #(text + \"!\"); } }";
              default ->
                  "record #(String text) { @JsonCreator static # of(Map<String, String> all) { return new #(all.toString()); } }";
            },
        name);
    return new Kind("", name, () -> "new " + name + "(\"w\")");
  }

  private Kind sealed(int depth) {
    String name = "S" + count++;
    String include =
        pick(List.of("PROPERTY", "WRAPPER_OBJECT", "WRAPPER_ARRAY", "EXTERNAL_PROPERTY"));
    String info =
        "@JsonTypeInfo(use = JsonTypeInfo.Id."
            + pick(List.of("NAME", "SIMPLE_NAME"))
            + ", include = JsonTypeInfo.As."
            + include
            + (chance(2) || include.startsWith("EXTERNAL")
                ? ", property = \"kind" + name + "\") "
                : ") ");
    List<Kind> members = new ArrayList<>();
    List<String> listed = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      int naming = random.nextInt(4);
      Kind member = record(depth, naming == 0 ? "@JsonTypeName(\"own" + i + "\") " : "", name);
      members.add(member);
      listed.add(
          "@JsonSubTypes.Type(value = "
              + member.type()
              + ".class"
              + (naming == 1
                  ? ", name = \"n" + i + "\")"
                  : naming == 2 ? ", names = {\"x" + i + "\", \"y" + i + "\"})" : ")"));
    }
    String annotations = info + "@JsonSubTypes({" + String.join(", ", listed) + "}) ";
    boolean isOnProperty = chance(3);
    declare("@Spec " + (isOnProperty ? "" : annotations) + "sealed interface # {}", name);
    return new Kind(isOnProperty ? annotations : "", name, () -> pick(members).value().get());
  }

  private Kind record(int depth, String annotations, String sealed) {
    String name = "R" + count++;
    List<String> names = new ArrayList<>(NAMES);
    Collections.shuffle(names, random);
    List<Kind> kinds =
        Stream.generate(() -> kind(depth))
            .limit(1 + random.nextInt(4))
            .collect(Collectors.toCollection(ArrayList::new));
    List<String> parents = new ArrayList<>(sealed.isEmpty() ? List.of() : List.of(sealed));
    List<String> components = new ArrayList<>();
    StringBuilder inherited = new StringBuilder();
    boolean isPlain = true;
    for (int i = 0; i < kinds.size(); i++) {
      Kind kind = kinds.get(i);
      String component = kind.type() + " " + names.get(i);
      String naming = naming(kind, name + "k" + i);
      if (naming.contains("Unwrapped") && jackson == Jacksons.TWO) {
        // It would read null back as a record of nulls.
        kinds.set(i, new Kind("", "", kind.value()));
      }
      isPlain &= naming.isEmpty() && kind.annotations().isEmpty();
      if (chance(5) && !naming.contains("Unwrapped")) {
        inherited.append(naming).append(component).append("(); ");
        naming = "";
      }
      components.add(kind.annotations() + naming + component);
    }
    if (depth == 2
        && chance(4)
        && components.stream()
            .noneMatch(each -> each.contains("Unwrapped") || each.contains("EXTERNAL"))) {
      components.add("@JsonAnySetter @JsonAnyGetter Map<String, Integer> rest");
      kinds.add(new Kind("", "", () -> "Map.of(\"other\", 1)"));
      isPlain = false;
    }
    String style =
        chance(2)
            ? ""
            : bundled(
                "@JsonNaming("
                    + databind
                    + ".PropertyNamingStrategies."
                    + pick(STRATEGIES)
                    + "Strategy.class) ");
    boolean inheritsStyle = chance(3);
    declare((inheritsStyle ? style : "") + "interface #Base { " + inherited + "}", name);
    parents.add(name + "Base");
    String creator =
        !isPlain
            ? ""
            : "@JsonCreator(mode = JsonCreator.Mode.PROPERTIES) static # of("
                + String.join(", ", components)
                + ") { return new #("
                + String.join(", ", names.subList(0, kinds.size()))
                + "); }";
    declare(
        "@Spec(allowNulls = true) "
            + annotations
            + (inheritsStyle ? "" : style)
            + "record #("
            + String.join(", ", components)
            + ") implements "
            + String.join(", ", parents)
            + " { "
            + creator
            + " }",
        name);
    return new Kind(
        "",
        name,
        () ->
            kinds.stream()
                .map(
                    kind ->
                        kind.type().matches("(Optional.*)?") || !chance(8)
                            ? kind.value().get()
                            : "null")
                .collect(Collectors.joining(", ", "new " + name + "(", ")")));
  }

  private String naming(Kind kind, String key) {
    return switch (random.nextInt(9)) {
      case 0 -> bundled("@JsonProperty(\"" + key + "\") ");
      case 1 ->
          "@JsonProperty(value = \"" + key + "\", required = true) @JsonAlias(\"old" + key + "\") ";
      case 2 -> "@JsonSetter(\"" + key + "\") ";
      case 3 -> "@JsonInclude(JsonInclude.Include.NON_NULL) ";
      case 4, 5 ->
          kind.type().startsWith("R")
              ? "@JsonUnwrapped(prefix = \"" + key + "_\") "
              : kind.type().matches("String|Integer|List<.*")
                  ? "@JsonSetter(nulls = Nulls." + pick(List.of("AS_EMPTY", "SKIP")) + ") "
                  : "";
      default -> "";
    };
  }

  private String bundled(String annotation) {
    if (chance(2)) {
      return annotation;
    }
    String name = "B" + count++;
    declare(
        "@JacksonAnnotationsInside @Retention(RetentionPolicy.RUNTIME) "
            + annotation
            + "@interface # {}",
        name);
    return "@" + name + " ";
  }

  private void declare(String declaration, String name) {
    declarations.append("public ").append(declaration.replace("#", name)).append('\n');
  }

  private boolean chance(int oneIn) {
    return random.nextInt(oneIn) == 0;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
