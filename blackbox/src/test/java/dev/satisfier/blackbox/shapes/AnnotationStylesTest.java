package dev.satisfier.blackbox.shapes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.annotation.Matches;
import dev.satisfier.annotation.NotBlank;
import dev.satisfier.annotation.OneOf;
import dev.satisfier.annotation.Past;
import dev.satisfier.annotation.Size;
import dev.satisfier.annotation.Spec;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

@SuppressWarnings("ArrayRecordComponent")
class AnnotationStylesTest {
  @NotBlank
  @Target(ElementType.RECORD_COMPONENT)
  @interface OnComponent {}

  @NotBlank
  @Target(ElementType.FIELD)
  @interface OnField {}

  @NotBlank
  @Target(ElementType.METHOD)
  @interface OnMethod {}

  @NotBlank
  @Target(ElementType.PARAMETER)
  @interface OnParameter {}

  @NotBlank
  @Target(ElementType.TYPE_USE)
  @interface OnType {}

  @NotBlank
  @interface Anywhere {}

  @Anywhere
  @Target({
    ElementType.FIELD,
    ElementType.METHOD,
    ElementType.PARAMETER,
    ElementType.RECORD_COMPONENT,
    ElementType.TYPE_USE
  })
  @interface Everywhere {}

  @interface Note {}

  @NotBlank
  @interface Noted {
    Note[] value();
  }

  record Composed(
      @OnComponent String a,
      @OnField String b,
      @OnMethod String c,
      @OnParameter String d,
      @OnType String e,
      @Anywhere String f,
      @Everywhere String g,
      @Everywhere String[] h,
      List<@OnType String> i,
      @Noted(@Note) String j) {}

  @Test
  void aComposedAnnotationCountsOnceWhateverItsTarget() {
    Composed blank = new Composed("", "", "", "", "", "", "", new String[] {""}, List.of(""), "");
    assertThat(Faults.of(AnnotationStylesTest_ComposedSatisfier.spec(), blank))
        .containsExactly(
            "a notBlank",
            "b notBlank",
            "c notBlank",
            "d notBlank",
            "e notBlank",
            "f notBlank",
            "g notBlank",
            "h[0] notBlank",
            "i[0] notBlank",
            "j notBlank");
  }

  record Compact(@OnParameter String a, @OnMethod String b) {
    Compact {
      Objects.requireNonNull(a);
    }
  }

  @Test
  void aCompactConstructorKeepsTheAnnotationsOfItsParameters() {
    assertThat(Faults.of(AnnotationStylesTest_CompactSatisfier.spec(), new Compact("", "")))
        .containsExactly("a notBlank", "b notBlank");
  }

  interface Declaration {
    @Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER})
    @interface Nullable {}
  }

  interface Both {
    @Target({ElementType.FIELD, ElementType.METHOD, ElementType.TYPE_USE})
    @interface Nullable {}
  }

  @Spec
  @SuppressWarnings({"NullablePrimitiveArray", "AnnotationPosition"})
  record Nulls(
      @Nullable String[] elements,
      String @Nullable [] array,
      @Declaration.Nullable String[] declared,
      @Both.Nullable String[] both,
      @Nullable int[] primitives,
      String[] @Nullable [] rows) {}

  @Test
  void nullableMeansTheArrayOrItsElementsAsItsTargetSays() {
    assertThat(
            Faults.of(
                AnnotationStylesTest_NullsSatisfier.spec(),
                new Nulls(null, null, null, null, null, null)))
        .containsExactly("elements required", "rows required");
    String[] hole = {null};
    assertThat(
            Faults.of(
                AnnotationStylesTest_NullsSatisfier.spec(),
                new Nulls(hole, hole, hole, hole, new int[1], new String[][] {null, hole})))
        .containsExactly("array[0] required", "declared[0] required", "rows[1][0] required");
    assertThat(Faults.of(AnnotationStylesTest_NullsSatisfier.parse(Map.of())))
        .containsExactly("elements required", "rows required");
  }

  static final class Shirt {
    enum Fit {
      SLIM,
      WIDE
    }

    private Shirt() {}
  }

  record Qualified(
      @OneOf("SLIM") Shirt.Fit fit,
      @Past java.time.LocalDate day,
      @Size(min = 2) java.util.ArrayList<@NotBlank String> words,
      @Size(min = 2) @OneOf("SLIM") Shirt.Fit[] fits,
      @Matches("a+") @Matches("b+") java.lang.StringBuilder text) {}

  @Test
  void aConstraintMayStandBeforeAQualifiedName() {
    var value =
        new Qualified(
            Shirt.Fit.WIDE,
            java.time.LocalDate.MAX,
            new java.util.ArrayList<>(List.of(" ")),
            new Shirt.Fit[] {Shirt.Fit.WIDE},
            new StringBuilder("c"));
    assertThat(Faults.of(AnnotationStylesTest_QualifiedSatisfier.spec(), value))
        .containsExactly(
            "fit oneOf",
            "day past",
            "words size",
            "words[0] notBlank",
            "fits size",
            "fits[0] oneOf",
            "text matches",
            "text matches");
  }

  record Twice(
      @NotBlank Optional<@NotBlank String> optional,
      @Size(min = 2) String @Size(min = 2) [] array,
      List<@NotBlank ? extends @NotBlank String> wild) {}

  @Test
  void aConstraintWrittenTwiceForOnePlaceCountsOnce() {
    Twice value = new Twice(Optional.of(" "), new String[0], List.of(" "));
    assertThat(Faults.of(AnnotationStylesTest_TwiceSatisfier.spec(), value))
        .containsExactly("optional notBlank", "array size", "wild[0] notBlank");
  }
}
