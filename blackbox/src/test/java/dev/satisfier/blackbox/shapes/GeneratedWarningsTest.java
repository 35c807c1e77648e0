package dev.satisfier.blackbox.shapes;

import static dev.satisfier.blackbox.shapes.Sources.inP;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a user's own class makes a compiler warn of is not repeated in generated code. */
@Tag("once")
class GeneratedWarningsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "@SuppressWarnings(\"rawtypes\") class P implements java.util.function.Predicate { public boolean test(Object o) { return true; } } record A(@Satisfies(P.class) String s) {}",
        "class P implements java.util.function.Predicate<String> { @Deprecated public boolean test(String s) { return true; } } record A(@Satisfies(P.class) String s) {}",
        "abstract class Bag extends AbstractList<String> { @Deprecated public int size() { return 0; } } record A(@Size(max = 1) Bag bag) {}"
      })
  void drawsNoWarning(String source) {
    // Several classes in one file draw a warning of their own.
    assertThat(Build.of(inP(source)).diagnostics())
        .allMatch(each -> each.toString().contains("auxiliary class"));
  }
}
