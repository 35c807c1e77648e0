package dev.satisfier.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.CharBuffer;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

/** Compares the formats with other parsers on slightly damaged samples. None resolves a name. */
class FormatAgreementTest {
  // java.time differs from RFC 3339 on leap seconds, offsets past 18:00, and shortened forms.
  private static final Pattern UNLIKE_JAVA_TIME =
      Pattern.compile(
          ":60|\\.(\\D|\\d{10})|(^|T)\\d\\d:\\d\\d[Z+-]|[+-](1[89]|2\\d|\\d\\d$|..:..:)");

  @Test
  void datesAgreeWithLocalDate() {
    agree(
        Format.DATE,
        mutants("0123456789-", "2000-02-29", "1900-02-28", "2023-12-31")
            .filter(text -> !text.startsWith("-")),
        text -> parses(() -> LocalDate.parse(text)));
  }

  @Test
  void timesAgreeWithOffsetTime() {
    agree(
        Format.TIME,
        mutants("0123456789:.+-Z", "23:59:59Z", "08:30:06.25+05:30")
            .filter(UNLIKE_JAVA_TIME.asPredicate().negate()),
        text -> parses(() -> OffsetTime.parse(text)));
  }

  @Test
  void dateTimesAgreeWithOffsetDateTime() {
    agree(
        Format.DATE_TIME,
        mutants("0123456789:.+-TZ", "2024-02-29T23:59:59Z", "1999-11-30T08:30:06.25+05:30")
            .filter(text -> !text.startsWith("-"))
            .filter(text -> !UNLIKE_JAVA_TIME.matcher(text.replaceFirst("^.*?T", "")).find()),
        text -> parses(() -> OffsetDateTime.parse(text)));
  }

  @Test
  void uuidsAreWhatUuidPrints() {
    agree(
        Format.UUID,
        mutants("09afAFg-+", "2eb8aa08-aa98-11ea-b4aa-73b441d16380"),
        text ->
            parses(() -> UUID.fromString(text))
                && UUID.fromString(text).toString().equalsIgnoreCase(text));
  }

  @Test
  void base64AgreesWithTheDecoderOnPaddedText() {
    agree(
        Format.BASE64,
        mutants("Az9+/=-_ ", "YWJj", "YWJjZA==", "YWJjZGU="),
        text -> text.length() % 4 == 0 && parses(() -> Base64.getDecoder().decode(text)));
  }

  @Test
  void addressesAgreeWithTheHostsOfUri() {
    // URI takes leading zeros in a dotted address.
    Pattern leadingZero = Pattern.compile("[:.]0\\d+\\.|\\.0\\d");
    agree(
        Format.IPV6,
        mutants(
                "0125af:.g",
                "1:2:3:4:5:6:7:8",
                "fe80::1",
                "::",
                "1:2:3:4:5:6:10.20.255.4",
                "::1.2.3.4")
            .filter(leadingZero.asPredicate().negate()),
        text -> parses(() -> new URI("a://[" + text + "]")));
    agree(
        Format.IPV4,
        mutants("012569.", "10.20.255.4").filter(text -> text.contains(".")),
        text ->
            !leadingZero.matcher(":" + text).find()
                && parses(() -> new URI("a://[::" + text + "]")));
  }

  @Test
  void urisAgreeWithUriOutsideTheAuthority() {
    // URI follows RFC 2396, which reads authorities and square brackets differently.
    agree(
        Format.URI,
        mutants("aF1/?#%:@!;=~ <\"\\^|", "p/a%20th?q=1#f", "?a/b")
            .map(rest -> "http://host/" + rest),
        text -> parses(() -> new URI(text)));
  }

  @Test
  void jsonAgreesWithJackson() {
    agree(
        Format.JSON,
        mutants(
            "{}[]\",:\\u01-+.eE \n",
            "{\"a\":[1,-0.5e3,true],\"\\u00e9\\n\":{}}",
            "[null,[]]",
            "10"),
        text -> !text.isBlank() && parses(() -> JsonMapper.shared().readTree(text)));
  }

  @Test
  void emailsGetOneVerdictInAnyKindOfCharSequence() {
    agree(
        Format.EMAIL,
        mutants("aZ9.@-_+\"\\[]( é", "jo.b+c@mail.ex-1.org", "\"a b\"@a.b", "a@[1.2.3.4]", "a@b.c"),
        text -> Format.EMAIL.test(CharBuffer.wrap(text)));
  }

  @Test
  void textOfACaseIsLeftAsItIsByString() {
    List<String> all = IntStream.range(0, 0x20000).mapToObj(Character::toString).toList();
    // Some letters, such as the mathematical ones, have a case but no twin for String to give.
    Predicate<String> upper = Pattern.compile("[\\p{Lu}\\p{Lt}]").asPredicate();
    Predicate<String> lower = Pattern.compile("[\\p{Ll}\\p{Lt}]").asPredicate();

    agree(
        Format.LOWERCASE,
        all.stream(),
        text -> text.toLowerCase(Locale.ROOT).equals(text) && !upper.test(text));
    agree(
        Format.UPPERCASE,
        all.stream(),
        text -> text.toUpperCase(Locale.ROOT).equals(text) && !lower.test(text));
  }

  private static void agree(Format format, Stream<String> texts, Predicate<String> oracle) {
    List<String> all = texts.toList();
    assertThat(all.stream().filter(text -> format.test(text) != oracle.test(text))).isEmpty();
    assertThat(all.stream().filter(format::test).count()).isBetween(100L, all.size() - 100L);
  }

  private static Stream<String> mutants(String alphabet, String... samples) {
    Random random = new Random(1);
    return Stream.generate(() -> mutate(samples[random.nextInt(samples.length)], alphabet, random))
        .limit(4_000);
  }

  private static String mutate(String sample, String alphabet, Random random) {
    StringBuilder text = new StringBuilder(sample);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      int letter = random.nextInt(alphabet.length());
      text.replace(
          at, at + random.nextInt(2), alphabet.substring(letter, letter + random.nextInt(2)));
    }
    return text.toString();
  }

  private static boolean parses(Callable<?> parser) {
    try {
      parser.call();
      return true;
    } catch (Exception refused) {
      return false;
    }
  }
}
