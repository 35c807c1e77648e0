package dev.satisfier.processor.model;

import dev.satisfier.internal.value.OmittableContent;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a value holds that is checked too. */
public sealed interface Content {

  default List<TypeShape> children() {
    return List.of();
  }

  default boolean hasRules() {
    return !children().stream().allMatch(TypeShape::acceptsAll);
  }

  /** Returns this content with each place changed, of those that {@code parse} can read. */
  default Content map(UnaryOperator<TypeShape> change) {
    if (this instanceof Elements elements) {
      return new Elements(change.apply(elements.element()));
    } else if (this instanceof Entries entries) {
      return new Entries(change.apply(entries.key()), change.apply(entries.value()));
    } else if (this instanceof Maybe maybe) {
      return new Maybe(change.apply(maybe.content()), maybe.getter());
    } else if (this instanceof Omissible omissible) {
      return new Omissible(
          change.apply(omissible.content()), omissible.isJsonNullable(), omissible.comparedAs());
    } else if (this instanceof Nested nested && !nested.arguments().isEmpty()) {
      return new Nested(
          nested.type(),
          nested.satisfier(),
          nested.arguments().stream().map(change).toList(),
          nested.parsing(),
          nested.hasRules());
    }
    return this;
  }

  /**
   * Returns the one value inside an {@code Optional}, an {@code Omittable} or their kin, or else
   * null.
   */
  default @Nullable TypeShape onlyValue() {
    return this instanceof Maybe || this instanceof Omissible ? children().get(0) : null;
  }

  /** A value that is not looked into. */
  record Nothing() implements Content {}

  /** The elements of an array, a collection or an {@code Iterable}. */
  record Elements(TypeShape element) implements Content {
    @Override
    public List<TypeShape> children() {
      return List.of(element);
    }
  }

  /** The keys and values of a map. */
  record Entries(TypeShape key, TypeShape value) implements Content {
    @Override
    public List<TypeShape> children() {
      return List.of(key, value);
    }
  }

  /**
   * The content of an {@code Optional} or its kin. Being empty counts as the content being null.
   */
  record Maybe(TypeShape content, String getter) implements Content {
    @Override
    public List<TypeShape> children() {
      return List.of(content);
    }

    @Override
    public boolean hasRules() {
      return content.hasRules() || !content.presence().optional();
    }
  }

  /**
   * The value of an {@code Omittable} or a {@code JsonNullable}. Being omitted passes.
   *
   * @param comparedAs as {@link Property#comparedAs}, for the value
   */
  record Omissible(TypeShape content, boolean isJsonNullable, List<TypeRef> comparedAs)
      implements Content {
    public static final ClassRef JSON_NULLABLE = ClassRef.parse(OmittableContent.JSON_NULLABLE);

    @Override
    public List<TypeShape> children() {
      return List.of(content);
    }
  }

  /**
   * A type with a satisfier.
   *
   * @param arguments one shape for each type parameter
   * @param parsing whether the satisfier can parse, or null if it is being generated now
   * @param hasRules false where nesting needs a {@code @Valid} that is not there: the satisfier
   *     then serves only builders, comparison and secrecy
   */
  record Nested(
      ClassRef type,
      ClassRef satisfier,
      List<TypeShape> arguments,
      @Nullable ParseSupport parsing,
      boolean hasRules)
      implements Content {
    public Nested(
        ClassRef type,
        ClassRef satisfier,
        List<TypeShape> arguments,
        @Nullable ParseSupport parsing) {
      this(type, satisfier, arguments, parsing, true);
    }

    @Override
    public List<TypeShape> children() {
      return arguments;
    }

    public Nested unchecked() {
      return new Nested(type, satisfier, arguments, parsing, false);
    }
  }

  /**
   * What another library's container holds, as one of its methods gives it.
   *
   * @param declaredBy the type that has the method
   * @param result what the method returns: a map, or the one value that may be there
   * @param arguments the shapes of the container's type arguments, which are inside the result
   */
  record View(ClassRef declaredBy, String method, TypeShape result, List<TypeShape> arguments)
      implements Content {
    @Override
    public List<TypeShape> children() {
      return List.of(result);
    }
  }

  /**
   * The types that a sealed interface permits, with nested hierarchies flattened.
   *
   * @param isOpen whether the value may be anything else too, as with {@code ? super Line}
   */
  record Variants(List<Variant> variants, boolean isOpen) implements Content {
    public List<Nested> nested() {
      return variants.stream().map(Variant::nested).filter(Objects::nonNull).toList();
    }

    @Override
    public List<TypeShape> children() {
      return nested().stream().flatMap(nested -> nested.arguments().stream()).toList();
    }

    @Override
    public boolean hasRules() {
      return nested().stream().anyMatch(Nested::hasRules);
    }

    public Variants unchecked() {
      return new Variants(variants.stream().map(Variant::unchecked).toList(), isOpen);
    }
  }

  /**
   * A type variable of the record, whose rules come from whoever names the record.
   *
   * @param bound what its bound holds: another {@code Parameter} for {@code B extends A}
   * @param cascades false where nesting needs a {@code @Valid} that is not there
   */
  record Parameter(int index, Content bound, boolean cascades) implements Content {
    public Parameter(int index, Content bound) {
      this(index, bound, true);
    }

    @Override
    public List<TypeShape> children() {
      return bound.children();
    }

    @Override
    public boolean hasRules() {
      return true;
    }
  }
}
