package dev.satisfier.blackbox.rules;

import static dev.satisfier.blackbox.rules.Secrecy.SECRET;
import static dev.satisfier.blackbox.rules.Secrecy.assertHidden;
import static dev.satisfier.blackbox.rules.Verdicts.faults;
import static dev.satisfier.expect.Expectations.equalTo;
import static dev.satisfier.expect.Expectations.isNull;
import static dev.satisfier.expect.Expectations.length;
import static dev.satisfier.expect.Expectations.notEqualTo;
import static dev.satisfier.expect.Expectations.property;
import static dev.satisfier.expect.Expectations.sameAs;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableMultimap;
import com.google.common.collect.Multimap;
import dev.satisfier.Collector;
import dev.satisfier.Expectation;
import dev.satisfier.Mismatch;
import dev.satisfier.Result;
import dev.satisfier.annotation.Length;
import dev.satisfier.annotation.Satisfies;
import dev.satisfier.annotation.Sensitive;
import dev.satisfier.annotation.Spec;
import java.util.EventObject;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/**
 * A secret stays hidden when it is reached through a type argument, a getter or somebody's class.
 */
class SecretRoutesTest {
  record Login(String user, @Sensitive String password) {}

  private static final Login LOGIN = new Login("ada", SECRET);
  private static final Login OTHER = new Login("ada", SECRET + "2");
  private static final Map<String, Object> LOGIN_TREE = Map.of("user", "ada", "password", SECRET);

  @Spec
  record Page<T>(List<T> items, int total) {
    Page {
      if (items.size() > total) {
        throw new IllegalArgumentException("too many: " + items);
      }
    }
  }

  @Spec
  sealed interface Either<T> {}

  @Spec
  record Just<T>(T value) implements Either<T> {}

  @Spec
  record Pages(Page<Optional<Login>> logins, Page<String> names, @Nullable Either<Login> either) {}

  private static Result parsePages(Object logins, Object names, Object either) {
    return SecretRoutesTest_PagesSatisfier.parse(
            Map.of("logins", logins, "names", names, "either", either))
        .result();
  }

  @Test
  void aGenericRecordHidesRawInputAndItsConstructorsTextIfItsArgumentHasASecret() {
    Object names = Map.of("items", List.of(), "total", 0);
    Result refused =
        parsePages(Map.of("items", List.of(LOGIN_TREE), "total", 0), names, List.of(LOGIN_TREE));
    assertThat(faults(refused)).containsExactly("logins constructor", "either type");
    assertHidden(refused);
    assertHidden(
        parsePages(
            Map.of("itmes", List.of(LOGIN_TREE), "total", 1),
            names,
            Map.of("type", "Just", "valeu", LOGIN_TREE)));
  }

  @Test
  void aConstructorsTextIsKeptForAnArgumentWithoutOneButRawInputIsNot() {
    Result result =
        parsePages(
            Map.of("items", List.of(), "total", 0),
            Map.of("items", List.of("a"), "total", 0, "note", LOGIN_TREE),
            Map.of("type", "Just", "value", LOGIN_TREE));
    assertThat(result.toString()).contains("too many");
    assertHidden(result);
  }

  @Spec
  record Account(Login login) {
    @jakarta.validation.constraints.Size(max = 3)
    String getPassword() {
      return login.password().toUpperCase(Locale.ROOT);
    }
  }

  @Spec
  record Named(String name) {
    @jakarta.validation.constraints.Size(max = 3)
    String getTitle() {
      return name;
    }
  }

  @Test
  void aGettersResultIsHiddenIfItsRecordHoldsASecretAtAnyDepth() {
    assertHidden(SecretRoutesTest_AccountSatisfier.exec(new Account(LOGIN)));
    assertHidden(SecretRoutesTest_AccountSatisfier.parse(Map.of("login", LOGIN_TREE)).result());
    assertThat(SecretRoutesTest_NamedSatisfier.exec(new Named("Grace")).toString())
        .contains("Grace");
  }

  static class Box<T> {
    final T item;

    Box(T item) {
      this.item = item;
    }

    @Override
    public String toString() {
      return "Box of " + item;
    }
  }

  /** Prints the secret itself, so that nothing in its text gives the record away. */
  static final class Session {
    private final List<Box<Login>> logins = List.of(new Box<>(LOGIN));

    @Override
    public String toString() {
      return logins.get(0).item.password();
    }
  }

  record Unmarked(Login login) {}

  @Spec
  record InBox(Box<Login> box) {}

  @Spec
  record InField(Session session) {}

  @Spec
  record InMultimap(Multimap<String, Login> logins) {}

  @Spec
  @SuppressWarnings("Satisfier:UncheckedRules")
  record InRecord(Unmarked unmarked) {}

  @Spec
  record Boxed<T>(Box<T> box) {}

  @Spec
  record InArgument(Boxed<Login> boxed) {}

  @Test
  void aClassThatCanHoldASecretIsShownByItsNameAndNotHandedOut() {
    Result box =
        SecretRoutesTest_InBoxSatisfier.like(new InBox(new Box<>(OTHER)))
            .exec(new InBox(new Box<>(LOGIN)));
    assertHidden(box);
    assertThat(box.toString()).contains("must equal Box[...]");
    assertHidden(
        SecretRoutesTest_InFieldSatisfier.like(new InField(new Session()))
            .exec(new InField(new Session())));
    assertHidden(
        SecretRoutesTest_InMultimapSatisfier.expect()
            .logins(isNull())
            .exec(new InMultimap(ImmutableMultimap.of("k", LOGIN))));
    assertHidden(
        SecretRoutesTest_InRecordSatisfier.expect()
            .unmarked(isNull())
            .exec(new InRecord(new Unmarked(LOGIN))));
    assertHidden(
        SecretRoutesTest_InArgumentSatisfier.expect()
            .boxed(b -> b.box(isNull()))
            .exec(new InArgument(new Boxed<>(new Box<>(LOGIN)))));
  }

  @Test
  void whatABuilderExpectsIsHiddenToo() {
    InField value = new InField(new Session());
    assertHidden(
        SecretRoutesTest_InFieldSatisfier.expect().session(sameAs(new Session())).exec(value));
    assertHidden(
        SecretRoutesTest_InFieldSatisfier.expect()
            .session(notEqualTo(value.session()))
            .exec(value));
  }

  @Spec
  record Loose(Object anything) {}

  @Test
  void withNoDeclarationToGoByAClassesTextIsCutWhereItPrintsARecord() {
    for (Object holder :
        List.of(
            new Box<>(LOGIN), new EventObject(LOGIN), new IllegalStateException("bad " + LOGIN))) {
      assertThat(equalTo(holder).exec("other").toString())
          .contains("Login[...")
          .doesNotContain("4111");
      assertThat(
              SecretRoutesTest_LooseSatisfier.expect()
                  .anything(isNull())
                  .exec(new Loose(holder))
                  .toString())
          .contains("Login[...")
          .doesNotContain("4111");
    }
  }

  @Spec
  record Harmless(Box<Item> box) {}

  @Spec
  record Item(String sku) {}

  @Spec
  record Beside(Box<String> box, Login login) {}

  @Test
  void aClassThatCannotHoldOneIsStillPrintedOrHandedOut() {
    assertThat(
            SecretRoutesTest_HarmlessSatisfier.expect()
                .box(isNull())
                .exec(new Harmless(new Box<>(new Item("a"))))
                .toString())
        .endsWith("Box of Item[sku=a]");
    Box<String> box = new Box<>("a");
    assertThat(
            SecretRoutesTest_BesideSatisfier.expect()
                .box(isNull())
                .exec(new Beside(box, LOGIN))
                .mismatches()
                .get(0)
                .actual())
        .isSameAs(box);
  }

  static final class Strong implements Expectation<Login> {
    @Override
    public boolean test(@Nullable Login login) {
      return false;
    }

    @Override
    public String describe() {
      return "strong()";
    }

    @Override
    public void explain(@Nullable Login login, Collector collector) {
      String password = Objects.requireNonNull(login).password();
      collector.check("password", password, length(1, 3));
      collector.check("start", password.substring(0, 6), length(1, 3));
      collector.check(0, password, length(1, 3));
      collector.mismatch("weak", "strong()", password, "is weak");
      collector.check("user", login.user(), length(9, 9));
    }
  }

  record SignUp(@Satisfies(Strong.class) Login login) {}

  @Test
  void aSecretThatAUsersRuleTakesOutOfTheValueStaysHidden() {
    Result result = SecretRoutesTest_SignUpSatisfier.exec(new SignUp(LOGIN));
    assertHidden(result);
    assertThat(result.mismatches()).hasSize(5).last().extracting(Mismatch::actual).isEqualTo("ada");
    assertHidden(
        SecretRoutesTest_SignUpSatisfier.spec()
            .and(property("pin", (SignUp each) -> each.login().password(), isNull()))
            .exec(new SignUp(LOGIN)));
  }

  @Test
  void anObjectInThePlaceOfADiscriminatorOrAScalarIsHidden() {
    Object page = Map.of("items", List.of(), "total", 0);
    assertHidden(parsePages(page, page, Map.of("type", LOGIN_TREE)));
    assertHidden(parsePages(page, Map.of("items", List.of(LOGIN_TREE), "total", 1), Map.of()));
  }

  @SuppressWarnings("ArrayRecordComponent")
  record Keys(String user, @Sensitive char[] phrase, @Sensitive long pin) {}

  private static Result showing(Keys keys, Function<Keys, Object> getter) {
    return SecretRoutesTest_KeysSatisfier.spec().and(property("part", getter, isNull())).exec(keys);
  }

  @Test
  void aSecretStaysHiddenInAListOrInAnotherForm() {
    Keys keys = new Keys("ada", SECRET.toCharArray(), 41110000);
    assertHidden(showing(keys, each -> new String(each.phrase())));
    assertHidden(showing(keys, each -> "pin " + each.pin()));
    assertHidden(showing(keys, each -> List.of(each.user(), each.pin())));
    assertThat(showing(keys, each -> each.user().length()).toString()).endsWith("3");
  }

  @Test
  void aPlainComponentIsShownEvenIfItIsAPieceOfTheSecret() {
    assertThat(showing(new Keys("ada", "ada1815".toCharArray(), 1), Keys::user).toString())
        .endsWith("\"ada\"");
  }

  static final class Banner implements CharSequence {
    private final Login login = LOGIN;

    @Override
    public int length() {
      return toString().length();
    }

    @Override
    public char charAt(int index) {
      return toString().charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return toString().subSequence(start, end);
    }

    @Override
    public String toString() {
      return "Hello " + login;
    }
  }

  record Screen(@Length(max = 3) Banner banner) {}

  @Test
  void aTextThatIsMadeFromARecordWithASecretIsShownByItsName() {
    Result result = SecretRoutesTest_ScreenSatisfier.exec(new Screen(new Banner()));
    assertHidden(result);
    assertThat(result.toString()).endsWith("Banner[...]");
  }

  @SuppressWarnings("IdentifierName")
  record eCard(@Sensitive String number) {}

  static class Holding {
    final Object held;

    Holding(Object held) {
      this.held = held;
    }

    @Override
    public String toString() {
      return "holding " + held;
    }
  }

  static final class Inheriting extends Holding {
    Inheriting(Object held) {
      super(held);
    }
  }

  @Spec
  record Shelf(Inheriting box, String label) {}

  @Test
  void aRecordThatNoDeclarationTellsOfIsCutOutOfAnyText() {
    for (Object secret : List.of(LOGIN, new eCard(SECRET))) {
      Inheriting box = new Inheriting(secret);
      assertThat(
              List.of(
                  SecretRoutesTest_ShelfSatisfier.expect().box(isNull()).exec(new Shelf(box, "")),
                  SecretRoutesTest_LabelSatisfier.parse(Map.of("text", box)).result(),
                  SecretRoutesTest_LabelSatisfier.expect().text(equalTo(box)).exec(new Label(""))))
          .allSatisfy(
              result -> assertThat(result.toString()).contains("holding").doesNotContain("4111"));
    }
  }

  @Spec
  record Label(String text) {}

  static class Event {}

  static final class SignedIn extends Event {
    private final Login login = LOGIN;

    @Override
    public String toString() {
      return "signed in with " + login.password();
    }
  }

  @Spec
  record Entry(Event event) {}

  @Test
  void aSubclassCanHoldASecretToo() {
    assertHidden(
        SecretRoutesTest_EntrySatisfier.expect().event(isNull()).exec(new Entry(new SignedIn())));
  }
}
