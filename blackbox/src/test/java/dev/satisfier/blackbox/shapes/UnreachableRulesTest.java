package dev.satisfier.blackbox.shapes;

import static dev.satisfier.blackbox.shapes.Sources.IMPORTS;
import static dev.satisfier.blackbox.shapes.Sources.inP;
import static org.assertj.core.api.Assertions.assertThat;

import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("once")
class UnreachableRulesTest {
  @Test
  void ourAnnotationsInBodiesAreErrorsAtTheirOwnLines() {
    Build build =
        Build.of(
            "package q; " + IMPORTS + "@NotBlank public @interface Sku {}",
            "package p; class Base { @q.Sku @interface Inherited {} }",
            """
        package p; import dev.satisfier.annotation.*; import java.util.*; import q.Sku;
        class Host extends Base {
          Object field = new Object() { @NotBlank String inAnonymous; };
          static { @Email String inInitializer = ""; }
          void method() {
            record Local(@NotBlank String name) { Local {} }
            @Spec record Marked() {}
            List<@NotBlank String> variable = null;
            Runnable lambda = () -> { @Sku String composed; };
            class LocalClass { record Member(@Inherited String name) {} }
            @dev.satisfier.annotation.Email String qualified;
            @Matches.All({@Matches("a")}) String container;
          }
          enum Kind { A { void method(@Email String parameter) {} } }
          static class Nested { @Sku @interface Own {} Nested() { @Own String a; @Nested.Own String b; } }
        }
        """);
    assertThat(build.diagnostics())
        .allMatch(each -> each.contains("ERROR [Satisfier:Misplaced]"))
        .map(each -> Integer.valueOf(each.split("[: ]", -1)[1]))
        .containsExactly(3, 4, 6, 7, 8, 9, 10, 11, 12, 14, 15, 15);
    assertThat(build.diagnostics().get(2))
        .contains("@NotBlank is in the local record Local", "Declare Local as a member");
  }

  @Test
  void annotationsThatOnlyShareOurNamesAreLeftAloneInBodies() {
    Build build =
        Build.of(
            "package q; public @interface Size {}",
            "package p; @interface Email {}",
            inP(
                "import q.Size; class Host { @interface NotBlank {} void method() { @Email @Size @NotBlank @SuppressWarnings(\"unused\") String a; record Plain(@Email String b) {} } }"));
    assertThat(build.diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "record R(List<String> a) { public List<@NotBlank String> a() { return a; } }",
        "record R(List<String> a) { R(List<@NotBlank String> a) { this.a = a; } }",
        "record R(Map<@NotBlank String, String> a) { public Map<String, @NotBlank String> a() { return a; } }",
        "record R(@NotEmpty List<List<String>> a) { R(List<@NotEmpty List<String>> a) { this.a = a; } }",
        "record R(int[][] a) { public int[] @NotEmpty [] a() { return a; } }",
        "record R(List<? super @NotBlank String> a) {}",
        "record R(Map<@Email Optional<@Email String>, Comparable<@Email String>> a) {}",
        "record R(R.S<List<@NotBlank String>> a) { sealed interface S<T> {} @Spec record Many<T>(List<T> a) implements S<List<T>> {} }",
        "record R(java.util.function.Supplier<@NotBlank String> a) {}",
        "record R(R.Box<@NotBlank String> a) { @Spec record Box<T>(Words<T> words) {} @SuppressWarnings(\"serial\") static class Words<T> extends ArrayList<String> {} }",
        "record R(Map<R.S<@NotBlank String>, Comparable<@NotBlank String>> a) { sealed interface S<T> {} @Spec record A<T>(T a) implements S<T> {} @Spec record B<T>(T b) implements S<T> {} }"
      })
  void aDeepConstraintThatWouldNotBeEnforcedIsOneError(String record) {
    assertThat(Build.of(inP(record)).diagnostics())
        .singleElement()
        .asString()
        .startsWith("R.java:1 ERROR [Satisfier:UnreachableConstraint]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"METHOD", "PARAMETER"})
  void anAnnotationThatTheCompilerDropsIsOneError(String target) {
    Build build =
        Build.of(
            inP("@NotBlank @Target(ElementType." + target + ") @interface Sku {}"),
            inP(
                "record R(@Sku String a) { R(String a) { this.a = a; } public String a() { return a; } }"),
            inP(
                "record Fine(@Key(\"@Sku\") /* @Sku */ String a) { public String a() { return a; } }"));
    assertThat(build.diagnostics())
        .singleElement()
        .asString()
        .startsWith("R.java:1 ERROR [Satisfier:Misplaced] @Sku on a is dropped");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class Tree extends ArrayList<Tree> {}",
        "class Tree extends HashMap<String, List<Tree>> {}",
        "class Tree<T> extends ArrayList<Tree<List<T>>> {}"
      })
  void aContainerOfItsOwnKindIsOneWarning(String tree) {
    String type = tree.startsWith("class Tree<") ? "Tree<String>" : "Tree";
    Build build =
        Build.of(
            inP("@SuppressWarnings(\"serial\") " + tree),
            inP("@Spec record R(" + type + " tree) {}"),
            inP("@Spec(allowNulls = true) record Lenient(" + type + " tree) {}"));
    assertThat(build.diagnostics())
        .singleElement()
        .asString()
        .startsWith("R.java:1 WARNING [Satisfier:UncheckedRules]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@Spec record R(R.Open a) { interface Open {} record A(@NotBlank String a) implements Open {} }",
        "@Spec record R(R.Batch<R.A> a, R.Batch<String> b) { interface Batch<T> extends Iterable<T> {} record A(@NotBlank String a) {} }",
        "@Spec record R(Map.Entry<String, R.A> a, Comparator<R.A> b) { record A(@NotBlank String a) {} }",
        "@Spec record R(R.S a) { sealed interface S {} non-sealed interface Open extends S {} record A(@NotBlank String a) implements Open {} }",
        "@Spec record R(R.S<List<R.A>> a, R.S<R.A> other, R.S<List<String>> plain) { sealed interface S<T> {} @Spec record Many<T>(List<T> a) implements S<List<T>> {} record A(@NotBlank String a) {} }",
        "@Spec record R(R.S<? extends Collection<R.A>> a) { @Spec sealed interface S<T> {} @Spec record Many<T>(List<T> a) implements S<List<T>> {} record A(@NotBlank String a) {} }",
        "@Spec record R(R.S<R.A[]> a) { @Spec sealed interface S<T> {} @Spec record Many<T>(T[] a) implements S<T[]> {} record A(@NotBlank String a) {} }",
        "@Spec record R(R.Plain a) { record Plain(A a) {} record A(@NotBlank String a) {} }"
      })
  void rulesOutOfReachAreOneWarning(String record) {
    assertThat(Build.of(inP(record)).diagnostics())
        .singleElement()
        .asString()
        .startsWith("R.java:1 WARNING [Satisfier:UncheckedRules]");
  }

  private static final String HOLDERS =
"""
record A(@NotBlank String a) {} record Secret(@Sensitive String a) {}
static class Box<T> { private T item; } static class Id<T> { Class<T> type; }
@Spec record Half<T>(List<T> checked, Box<T> boxed) {} @Spec record Outer<U>(Half<List<U>> half) {}
""";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    R.Box<R.A> a                         |                                                          | is no collection or map
    java.util.function.Supplier<R.A> a   |                                                          | is no collection or map
    io.vavr.collection.Stream<R.A> a     |                                                          | is no collection or map
    R.Sub a                              | static class Sub extends Box<A> {}                       | the rules of the A in it
    R.Bean a                             | static class Bean { Part p; } static class Part { A a; } | the rules of the A in it
    R.Base a                             | static class Base {} static class Sub extends Base { A a; } | the rules of the A in it
    R.Page a                             | abstract static class Page extends AbstractList<String> { A owner; } | only the content is looked into
    R.View a                             | interface View { List<A> all(); }                        | the rules of the A in it
    R.Half<R.A> a                        |                                                          | Half holds that type argument as Box<T>
    R.Outer<@NotBlank String> a          |                                                          | so @NotBlank is not checked there
    R.Low<R.A> a                         | @Spec record Low<T>(List<? super T> a) {}                | holds that type argument as ? super T
    List<? super List<R.A>> a            |                                                          | which may be any supertype
    R.Tagged<String, R.A> a              | abstract static class Tagged<T, M> extends AbstractList<T> { M tag; } | only the content is looked into
    R.S<@NotBlank String> a              | sealed interface S<T> {} @Spec record X<T>(T a) implements S<T> {} record Y<T>(T a) implements S<T> {} | Write @Spec on Y
    R.S<List<@NotBlank String>> a        | @Spec sealed interface S<T> {} @Spec record X<T>(T a) implements S<T> {} @Spec record Y<T>(List<T> a) implements S<List<T>> {} | wraps that type argument
    R.S<@InRange(min = 1) Integer> a     | sealed interface S<T> {} @Spec record X<T>(T a) implements S<T> {} @Spec record Y(int a) implements S<Integer> {} | fixes that type argument
    R.S a                                | sealed interface S {} static final class X implements S { A a; } | the rules of the A in it
    R.G<?> a                             | @Spec record G<T extends Box<A>>(T a) {}                  | the rules of the A in it
    """)
  void rulesInWhatIsNotLookedIntoAreAWarningThatSaysWhy(
      String component, @Nullable String more, String why) {
    Build build =
        Build.of(
            inP(
                "@Spec record R("
                    + component
                    + ") { "
                    + HOLDERS
                    + (more == null ? "" : more)
                    + " }"));
    assertThat(build.diagnostics())
        .isNotEmpty()
        .allMatch(
            each -> each.contains("WARNING [Satisfier:UncheckedRules]") && each.contains(why));
  }

  @Test
  void whatHoldsNoSuchValueOrIsCheckedByHandIsNoWarning() {
    String components =
        "R.Id<R.A> a, Comparator<R.A> b, java.util.function.Function<String, R.A> c, R.Box<R.Secret> d, R.Half<String> e, @Satisfies(R.Any.class) R.Box<R.A> f, R.S g";
    String more =
        "static class Any implements java.util.function.Predicate<Object> { public boolean test(Object o) { return true; } }"
            + " sealed interface S {} static final class X implements S {} record Y(@NotBlank String a) implements S {}";
    assertThat(
            Build.of(inP("@Spec record R(" + components + ") { " + HOLDERS + more + " }"))
                .diagnostics())
        .isEmpty();
  }

  @Test
  void aPredicateOfAPrivateTypeIsOneError() {
    Build build =
        Build.of(
            inP(
                "class R { private static class H {} static class P implements java.util.function.Predicate<H> { public boolean test(H h) { return true; } } record A(@Satisfies(P.class) H h) {} }"));
    assertThat(build.diagnostics())
        .singleElement()
        .asString()
        .contains("ERROR [Satisfier:Inaccessible] P tests H, which is private");
  }

  @Test
  void aHierarchyWhoseMembersFixItsArgumentsCannotBeParsed() {
    Build build =
        Build.of(
            inP(
                "@Spec(parse = true) sealed interface S<T> { @Spec record A(String a) implements S<String> {} }"));
    assertThat(build.diagnostics())
        .singleElement()
        .asString()
        .contains("[Satisfier:NotParseable] A fixes or bounds a type argument of S");
  }
}
