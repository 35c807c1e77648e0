package dev.satisfier.blackbox.shapes.random;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Draws a family of records and sealed interfaces that name each other. */
final class RandomDeclarations {
  // Names that generated code has a use for itself.
  private static final List<String> NAMES =
      List.of(
          "a",
          "value",
          "element",
          "key",
          "entry",
          "content",
          "argument",
          "scope",
          "report",
          "i",
          "test",
          "describe",
          "values",
          "arguments",
          "innerElement",
          "theR0",
          "r0",
          "t0Rules",
          "TYPE",
          "java",
          "mark",
          "holds",
          "aElement",
          "A");

  private static final Type.Scalar TEXT =
      scalar(
          String.class,
          "",
          " ",
          "\u00a0",
          "a",
          "az",
          "amz",
          "amz",
          "ammz",
          "ammmmmz",
          "b",
          "a\"m\nz",
          "😀😀😀",
          "a😀mz");
  private static final Type.Scalar INTEGER =
      scalar(Integer.class, -3, -2, -1, 0, 1, 2, 3, 4, 5, Integer.MAX_VALUE);
  private static final Type.Scalar DAY =
      new Type.Scalar(DayOfWeek.class, List.of(DayOfWeek.values()));
  private static final Type.Scalar DOUBLE =
      scalar(
          Double.class,
          -2.0,
          -0.0,
          0.0,
          0.3,
          1.0,
          3.0,
          4.000000000000001,
          Double.NaN,
          Double.NEGATIVE_INFINITY);
  private static final Type.Scalar LONG =
      scalar(Long.class, -1L, 0L, 1L, 2L, 3L, 5L, (1L << 32) + 2, Long.MIN_VALUE);
  private static final List<Type.Scalar> KEYS = List.of(TEXT, TEXT, INTEGER, DAY);
  private static final List<Type.Scalar> OBJECTS =
      List.of(
          TEXT,
          TEXT,
          TEXT,
          INTEGER,
          DAY,
          DOUBLE,
          LONG,
          scalar(Character.class, 'a', '"'),
          scalar(
              BigInteger.class,
              BigInteger.ONE,
              BigInteger.TWO,
              BigInteger.valueOf(3),
              BigInteger.TEN.pow(30)),
          new Type.Scalar(
              BigDecimal.class,
              Stream.of("-1", "1", "1.00", "2.5", "3.0", "5.0000000000000000000001")
                  .map(BigDecimal::new)
                  .toList()),
          new Type.Scalar(
              LocalDate.class,
              Stream.of("2019-12-31", "2020-01-01", "2020-01-02").map(LocalDate::parse).toList()));
  private static final List<Type.Scalar> PRIMITIVES =
      List.of(
          new Type.Scalar(int.class, INTEGER.values()),
          new Type.Scalar(long.class, LONG.values()),
          new Type.Scalar(double.class, DOUBLE.values()),
          scalar(float.class, -1f, 0.3f, 1f, 3f, 5f, Float.NaN),
          scalar(byte.class, (byte) -128, (byte) 1, (byte) 2, (byte) 3),
          scalar(short.class, (short) -2, (short) 1, (short) 2, (short) 3, Short.MAX_VALUE),
          scalar(boolean.class, true, false));

  /** Where a place stands, which limits what Java and the annotations can say there. */
  private enum Role {
    COMPONENT,
    IN_ARRAY,
    IN_CONTAINER,
    ARGUMENT
  }

  private final Random random;
  private final List<Declaration> family = new ArrayList<>();

  RandomDeclarations(Random random) {
    this.random = random;
  }

  List<Declaration> draw() {
    for (int i = 0; i < 4; i++) {
      family.add(
          new Declaration(
              "R" + i, i == 0 ? 0 : Math.max(0, random.nextInt(5) - 2), random.nextInt(4) == 0));
    }
    if (random.nextBoolean()) {
      int parameters = pick(family).parameters;
      Declaration sealed = new Declaration("S", parameters, false);
      family.stream().filter(each -> each.parameters == parameters).forEach(sealed.members::add);
      sealed.members.forEach(member -> member.parent = sealed.name);
      family.add(sealed);
    }
    family.stream().filter(each -> each.members.isEmpty()).forEach(this::fill);
    return family;
  }

  private void fill(Declaration record) {
    List<String> names = new ArrayList<>(NAMES);
    Collections.shuffle(names, random);
    List<Place> places = new ArrayList<>();
    for (int i = 0; i < record.parameters; i++) {
      // A constraint on an argument that the record never holds would be an error.
      places.add(place(new Type.Variable(i), List.of(), record, Role.COMPONENT));
    }
    for (int i = random.nextInt(5); i > 0; i--) {
      places.add(draw(record, Role.COMPONENT, 3));
    }
    Collections.shuffle(places, random);
    for (int i = 0; i < places.size(); i++) {
      String name = names.get(i);
      record.components.add(
          new Declaration.Component(
              name, random.nextInt(6) == 0 ? name + "-$L" : name, places.get(i)));
    }
  }

  private Place draw(Declaration owner, Role role, int depth) {
    // Before an array, the rules of a container would mean the array.
    boolean ruled = role != Role.IN_ARRAY;
    int kind = depth == 0 ? random.nextInt(4) : random.nextInt(12);
    if (kind == 3 && owner.parameters > 0 && role != Role.IN_ARRAY) {
      return place(new Type.Variable(random.nextInt(owner.parameters)), List.of(), owner, role);
    } else if (kind <= 3) {
      boolean primitive = (role == Role.COMPONENT || role == Role.IN_ARRAY) && random.nextBoolean();
      return scalar(pick(primitive ? PRIMITIVES : OBJECTS), owner, role);
    } else if (kind <= 6) {
      String name =
          kind == 4 ? "array" : pick(List.of("List", "List", "Collection", "Set", "Iterable"));
      Place element =
          name.equals("Set")
              ? scalar(pick(KEYS), owner, Role.IN_CONTAINER)
              : draw(owner, kind == 4 ? Role.IN_ARRAY : Role.IN_CONTAINER, depth - 1);
      boolean sized = (ruled || kind == 4) && !name.equals("Iterable");
      boolean mayBeUnique = element.type() instanceof Type.Scalar && !name.equals("Set");
      return place(
          new Type.Sequence(name, element, random.nextInt(4) == 0),
          sized ? Rule.forContainer(mayBeUnique, random) : List.of(),
          owner,
          role);
    } else if (kind == 7) {
      Type type =
          new Type.Mapping(
              scalar(pick(KEYS), owner, Role.IN_CONTAINER),
              draw(owner, Role.IN_CONTAINER, depth - 1));
      return place(type, ruled ? Rule.forContainer(false, random) : List.of(), owner, role);
    } else if (kind == 8 && role != Role.ARGUMENT) {
      return optional(owner, role, depth);
    }
    Declaration named = pick(family);
    List<Place> arguments =
        Stream.generate(() -> draw(owner, Role.ARGUMENT, depth - 1))
            .limit(named.parameters)
            .toList();
    return place(new Type.Named(named, arguments), List.of(), owner, role);
  }

  private Place optional(Declaration owner, Role role, int depth) {
    Place drawn = draw(owner, Role.ARGUMENT, depth - 1);
    Place outer = place(new Type.Maybe(drawn), List.of(), owner, role);
    // Before an array, @Required would reach its elements too.
    boolean isArray = drawn.type() instanceof Type.Sequence sequence && sequence.isArray();
    boolean required = outer.presence().equals(Place.REQUIRED);
    if (required && isArray) {
      return drawn;
    }
    Place content =
        new Place(
            drawn.type(),
            drawn.rules(),
            required ? "" : drawn.presence().replace(Place.REQUIRED, ""),
            !required,
            drawn.leading());
    return new Place(
        new Type.Maybe(required ? insisting(content) : content),
        List.of(),
        outer.presence(),
        outer.optional(),
        outer.leading());
  }

  /** The content's @Required is written before the Optional, and overrules a type argument. */
  private static Place insisting(Place content) {
    return content.type() instanceof Type.Variable
        ? new Place(content.type(), List.of(), Place.REQUIRED, false, false)
        : content;
  }

  private Place scalar(Type.Scalar type, Declaration owner, Role role) {
    return place(type, Rule.forScalar(type.type(), random), owner, role);
  }

  private Place place(Type type, List<Rule> rules, Declaration owner, Role role) {
    boolean primitive = type instanceof Type.Scalar scalar && scalar.type().isPrimitive();
    String presence =
        primitive
            ? ""
            : pick(
                List.of("", "", "", Place.NULLABLE, role == Role.IN_ARRAY ? "" : Place.REQUIRED));
    boolean optional =
        !primitive && (presence.isEmpty() ? owner.allowsNulls : presence.equals(Place.NULLABLE));
    return new Place(
        type, rules, presence, optional, role != Role.IN_ARRAY && random.nextBoolean());
  }

  private static Type.Scalar scalar(Class<?> type, Object... values) {
    return new Type.Scalar(type, List.of(values));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
