package dev.satisfier.blackbox.shapes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.satisfier.UnsatisfiedException;
import dev.satisfier.annotation.InRange;
import dev.satisfier.annotation.Length;
import dev.satisfier.annotation.Matches;
import dev.satisfier.annotation.NotBlank;
import dev.satisfier.annotation.OneOf;
import dev.satisfier.annotation.Size;
import dev.satisfier.annotation.Spec;
import dev.satisfier.annotation.SpecFor;
import dev.satisfier.annotation.StartsWith;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

@SuppressWarnings("ArrayRecordComponent")
class DeclarationsTest {
  record Parent(A.B.Item first, C.Item second, @NotBlank String name) {}

  static class A {
    static class B {
      record Item(@NotBlank String name) {}
    }
  }

  interface C {
    record Item(@InRange(min = 1) int count) {}
  }

  @Test
  void nestedRecordsWithOneSimpleNameHaveTheirOwnSatisfiers() {
    assertThat(DeclarationsTest_A_B_ItemSatisfier.test(new A.B.Item("a"))).isTrue();
    assertThat(DeclarationsTest_C_ItemSatisfier.test(new C.Item(0))).isFalse();
    assertThat(
            Faults.of(
                DeclarationsTest_ParentSatisfier.spec(),
                new Parent(new A.B.Item(""), new C.Item(0), "a")))
        .containsExactly("first.name notBlank", "second.count inRange");
  }

  record Price(@Matches("\"\\$\\d+\"") @Matches("[^0]*$") String text) {}

  @Test
  void repeatedPatternsAreBothCheckedAndKeepTheirText() {
    assertThat(Faults.of(DeclarationsTest_PriceSatisfier.spec(), new Price("\"$12\""))).isEmpty();
    assertThat(Faults.of(DeclarationsTest_PriceSatisfier.spec(), new Price("\"$10\"")))
        .containsExactly("text matches");
    assertThat(DeclarationsTest_PriceSatisfier.exec(new Price("0")).mismatches())
        .hasSize(2)
        .first()
        .satisfies(first -> assertThat(first.message()).contains("\"\\$\\d+\""));
  }

  @Spec
  record Empty() {}

  @Test
  void aRecordMayHaveNoComponents() {
    DeclarationsTest_EmptySatisfier.requireComponents();
    assertThat(Faults.of(DeclarationsTest_EmptySatisfier.like(new Empty()), new Empty())).isEmpty();
    assertThat(Faults.of(DeclarationsTest_EmptySatisfier.exec(null))).containsExactly(" required");
    assertThat(DeclarationsTest_EmptySatisfier.parse(Map.of()).value()).isEqualTo(new Empty());
    assertThat(Faults.of(DeclarationsTest_EmptySatisfier.parse(Map.of("a", 1))))
        .containsExactly("a unexpected");
  }

  record Explicit(@Length(max = 3) String a, String b, String c, List<@NotBlank String> d) {
    Explicit(String a, String b, @StartsWith("c") String c, List<String> d) {
      this.a = a;
      this.b = b;
      this.c = c;
      this.d = d;
    }

    Explicit(int unused, String b, String c, List<String> d) {
      this("a", b, c, d);
    }

    @Override
    public String a() {
      return a + a;
    }

    @Override
    public @StartsWith("b") String b() {
      return b;
    }

    @Override
    public List<@NotBlank String> d() {
      return d;
    }
  }

  @Test
  void explicitAccessorsAreCalledAndMayAddRules() {
    assertThat(
            Faults.of(
                DeclarationsTest_ExplicitSatisfier.spec(), new Explicit("aa", "", "", List.of(""))))
        .containsExactly("a length", "b startsWith", "c startsWith", "d[0] notBlank");
  }

  record Compact(@NotBlank String name, @Size(min = 1) int... numbers) {
    Compact {
      DeclarationsTest_CompactSatisfier.requireComponents(name, numbers);
    }
  }

  @Test
  void aCompactConstructorCanRequireItsComponents() {
    assertThatThrownBy(() -> new Compact(""))
        .isInstanceOfSatisfying(
            UnsatisfiedException.class,
            e ->
                assertThat(Faults.of(e.result())).containsExactly("name notBlank", "numbers size"));
    assertThat(new Compact("a", 1).numbers()).containsExactly(1);
  }

  @Deprecated(forRemoval = true)
  @SuppressWarnings("InlineMeSuggester")
  record Old(@NotBlank String name, @OneOf("GONE") Era era) {}

  enum Era {
    @Deprecated
    GONE,
    NOW
  }

  @Spec
  @SuppressWarnings("removal")
  record UsesOld(Old old) {}

  @Test
  @SuppressWarnings("removal")
  void deprecatedTypesRaiseNoWarningInGeneratedCode() {
    assertThat(
            Faults.of(DeclarationsTest_UsesOldSatisfier.spec(), new UsesOld(new Old("", Era.NOW))))
        .containsExactly("old.name notBlank", "old.era oneOf");
  }

  private enum Mood {
    GLAD
  }

  private record Inner(int value) {}

  @SuppressWarnings("ExposedPrivateType")
  record Exposes(
      Mood mood, @Size(min = 2) List<Inner> list, Inner[] array, Map<Mood, Optional<Inner>> map) {}

  @Test
  void typesThatTheSatisfierCannotSeeAreStillRequiredAndCompared() {
    Exposes exposes =
        new Exposes(null, List.of(new Inner(1)), new Inner[1], Map.of(Mood.GLAD, Optional.empty()));
    assertThat(Faults.of(DeclarationsTest_ExposesSatisfier.spec(), exposes))
        .containsExactly("mood required", "list size", "array[0] required");
    assertThat(
            Faults.of(
                DeclarationsTest_ExposesSatisfier.expect().list(List.of(new Inner(2))), exposes))
        .containsExactly("list[0] equalTo");
  }

  record Foreign<T>(String name, T value, List<Stranger> strangers) {}

  record Stranger(int age, Address home) {}

  @SpecFor({Foreign.class, Stranger.class})
  static class Specs {}

  @Spec(parse = true)
  record Host(Foreign<@NotBlank String> guest) {}

  @Test
  void specForServesRecordsWithoutAnnotations() {
    Host host = new Host(new Foreign<>(null, "", List.of(new Stranger(1, Address.BAD))));
    assertThat(Faults.of(DeclarationsTest_HostSatisfier.spec(), host))
        .containsExactly("guest.value notBlank", "guest.strangers[0].home.zip length");
    assertThat(DeclarationsTest_StrangerSatisfier.parse(Map.of("age", 3)).value())
        .isEqualTo(new Stranger(3, null));
    assertThat(
            Faults.of(
                DeclarationsTest_HostSatisfier.expect().guest(guest -> guest.name("a")), host))
        .containsExactly("guest.name equalTo");
  }
}
