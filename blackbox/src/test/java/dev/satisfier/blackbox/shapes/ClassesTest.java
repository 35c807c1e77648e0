package dev.satisfier.blackbox.shapes;

import static dev.satisfier.expect.Expectations.startsWith;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.satisfier.Expectation;
import dev.satisfier.Result;
import dev.satisfier.SpecOptions;
import dev.satisfier.UnsatisfiedException;
import dev.satisfier.annotation.Check;
import dev.satisfier.annotation.InRange;
import dev.satisfier.annotation.Length;
import dev.satisfier.annotation.NotBlank;
import dev.satisfier.annotation.Satisfies;
import dev.satisfier.annotation.Sensitive;
import dev.satisfier.annotation.Spec;
import dev.satisfier.annotation.SpecFor;
import dev.satisfier.annotation.StartsWith;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Classes and interfaces under Satisfier's own rules. */
@SpecFor(ClassesTest.Foreign.class)
class ClassesTest {
  interface Named {
    @NotBlank
    String name();

    @Check
    default boolean isNotAdmin() {
      return !"admin".equals(name());
    }
  }

  abstract static class Party implements Named {
    @StartsWith("P-")
    private final String id;

    Party(String id) {
      this.id = id;
    }

    String getId() {
      return id;
    }
  }

  static class Person extends Party {
    private final String name;

    @InRange(min = 0)
    int age;

    @Nullable Person partner;

    @Sensitive
    @Length(min = 9)
    @Nullable String pin;

    List<@NotBlank String> tags = List.of();

    Person(String id, String name, int age) {
      super(id);
      this.name = name;
      this.age = age;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public String toString() {
      return "Person " + pin;
    }
  }

  record Guest(String name) implements Named {}

  @Spec
  record Table(Person host, List<Guest> guests) {}

  static class Foreign {
    private final String code;

    Foreign(String code) {
      this.code = code;
    }

    String getCode() {
      return code;
    }
  }

  record Free(Set<String> taken) implements Predicate<String> {
    @Override
    public boolean test(String name) {
      return !taken.contains(name);
    }
  }

  record Login(@Satisfies(Free.class) String name) {}

  static class Account {
    @Sensitive private final String key = "hush";
    @Sensitive private final char[] pin = {'h', 'u', 's', 'h'};

    @Length(min = 9)
    String getPassword() {
      return key;
    }

    @Length(min = 9)
    String getPin() {
      return new String(pin);
    }
  }

  @Spec
  static final class Money {
    final String currency = "EUR";
    private final long cents;

    Money(long cents) {
      this.cents = cents;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Money money && cents == money.cents;
    }

    @Override
    public int hashCode() {
      return Long.hashCode(cents);
    }
  }

  @Spec
  record Bill(Money total) {}

  @Test
  void inheritedRulesComeFirst() {
    Person person = new Person("1", " ", -1);
    person.tags = Arrays.asList("", null);
    assertThat(faults(ClassesTest_PersonSatisfier.exec(person)))
        .containsExactly(
            "name notBlank",
            "id startsWith",
            "age inRange",
            "tags[0] notBlank",
            "tags[1] required");
    assertThat(ClassesTest_PersonSatisfier.test(person)).isFalse();
    assertThat(ClassesTest_PersonSatisfier.test(new Person("P-1", "Ann", 0))).isTrue();
    assertThat(faults(ClassesTest_PersonSatisfier.exec(new Person(null, "Ann", 0))))
        .containsExactly("id required");
    assertThatThrownBy(() -> ClassesTest_PersonSatisfier.require(person))
        .isInstanceOf(UnsatisfiedException.class);
  }

  @Test
  void theDeclaredTypeDecides() {
    assertThat(ClassesTest_PartySatisfier.test(new Person("P-1", "Ann", -1))).isTrue();
    assertThat(ClassesTest_PartySatisfier.test(new Person("1", "Ann", 1))).isFalse();
    assertThat(ClassesTest_NamedSatisfier.test(new Guest(" "))).isFalse();
  }

  @Test
  void aRecordInheritsRulesAndChecks() {
    assertThat(faults(ClassesTest_GuestSatisfier.exec(new Guest(" "))))
        .containsExactly("name notBlank");
    assertThat(ClassesTest_GuestSatisfier.test(new Guest("admin"))).isFalse();
    assertThat(ClassesTest_GuestSatisfier.test(new Guest("Ann"))).isTrue();
    assertThat(faults(ClassesTest_GuestSatisfier.parse(Map.of("name", " ")).result()))
        .containsExactly("name notBlank");
    assertThat(ClassesTest_PersonSatisfier.test(new Person("P-1", "admin", 0))).isFalse();
  }

  @Test
  void aCycleEnds() {
    Person ann = new Person("P-1", "Ann", 1);
    Person bob = new Person("P-2", "Bob", -1);
    ann.partner = bob;
    bob.partner = ann;
    assertThat(faults(ClassesTest_TableSatisfier.exec(new Table(ann, List.of()))))
        .containsExactly("host.partner.age inRange");
    assertThat(ClassesTest_PersonSatisfier.like(ann).test(ann)).isTrue();
  }

  @Test
  void buildersAndLikeGoByProperties() {
    Person ann = new Person("P-1", "Ann", 1);
    assertThat(
            faults(
                ClassesTest_PersonSatisfier.expect()
                    .id(startsWith("P"))
                    .name("Bob")
                    .age(1)
                    .exec(ann)))
        .containsExactly("name equalTo");
    assertThat(ClassesTest_PersonSatisfier.like(ann).test(new Person("P-1", "Ann", 1))).isTrue();
    assertThat(faults(ClassesTest_PersonSatisfier.like(ann).exec(new Person("P-2", "Ann", 1))))
        .containsExactly("id equalTo");
    assertThat(faults(ClassesTest_ForeignSatisfier.like(new Foreign("a")).exec(new Foreign("b"))))
        .containsExactly("code equalTo");
  }

  @Test
  void whatOnlyEqualsCanSeeStillCounts() {
    Expectation<Bill> like = ClassesTest_BillSatisfier.like(new Bill(new Money(1)));
    assertThat(like.test(new Bill(new Money(1)))).isTrue();
    assertThat(faults(like.exec(new Bill(new Money(2))))).containsExactly("total equalTo");
  }

  @Test
  void aGetterOfASecretFieldIsSecret() {
    Result result = ClassesTest_AccountSatisfier.exec(new Account());
    assertThat(faults(result)).containsExactly("pin length", "password length");
    assertThat(result.toString()).doesNotContain("hush");
  }

  @Test
  void aSubclassKeepsItsSecrets() {
    Person proxy = new Person("P-1", "Ann", 1) {};
    proxy.pin = "hush";
    assertThat(ClassesTest_PersonSatisfier.exec(proxy).toString())
        .contains("pin")
        .doesNotContain("hush");
    Result asWhole = ClassesTest_PersonSatisfier.like(proxy).negate().exec(proxy);
    assertThat(asWhole.toString()).contains("Ann").doesNotContain("hush");
  }

  @Test
  void aPredicateGetsItsServicesThroughTheOptions() {
    Expectation<Login> spec =
        ClassesTest_LoginSatisfier.spec(
            SpecOptions.defaults().instances(type -> new Free(Set.of("ann"))));
    assertThat(spec.test(new Login("ann"))).isFalse();
    assertThat(spec.test(new Login("bob"))).isTrue();
    assertThatThrownBy(() -> ClassesTest_LoginSatisfier.test(new Login("bob")))
        .hasMessageContaining("SpecOptions.instances");
  }

  private static List<String> faults(Result result) {
    return result.mismatches().stream().map(one -> one.path() + " " + one.code()).toList();
  }
}
