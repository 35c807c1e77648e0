package dev.satisfier.blackbox.jakarta;

import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.Expectation;
import dev.satisfier.SpecOptions;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Hibernate Validator's own constraints, against that library. */
@Tag("once")
class HibernateAgreementTest {
  private static final List<String> ON_TEXT =
      List.of(
          "Length(min = 2, max = 3)",
          "CodePointLength(min = 2, max = 3)",
          "CodePointLength(max = 1, normalizationStrategy = org.hibernate.validator.constraints.CodePointLength.NormalizationStrategy.NFC)",
          "Range(min = 1, max = 12)",
          "URL",
          "URL(protocol = \"https\")",
          "URL(host = \"example.com\", port = 8080)",
          "URL(regexp = \".*\\\\.COM\", flags = Pattern.Flag.CASE_INSENSITIVE)",
          "UUID",
          "UUID(allowEmpty = true, allowNil = false)",
          "UUID(version = {4, 7}, variant = 1)",
          "UUID(letterCase = org.hibernate.validator.constraints.UUID.LetterCase.UPPER_CASE)",
          "UUID(letterCase = org.hibernate.validator.constraints.UUID.LetterCase.INSENSITIVE)",
          "CreditCardNumber",
          "CreditCardNumber(ignoreNonDigitCharacters = true)");

  private static final List<String> TEXTS =
      List.of(
          "",
          "0",
          "1",
          "12",
          "12.5",
          "e\u0301",
          "\uD83D\uDE00\uD83D\uDE00",
          "https://example.com",
          "http://example.com:8080/a?b#c",
          "ftp://user@host",
          "file:/tmp",
          "mailto:a@b",
          "nope://a",
          "jar:file:/a!/b",
          "123e4567-e89b-42d3-a456-426614174000",
          "123E4567-E89B-72D3-8456-426614174000",
          "00000000-0000-0000-0000-000000000000",
          "ffffffff-ffff-ffff-ffff-ffffffffffff",
          "4111111111111111",
          "4111 1111-1111 1111",
          "79927398713");

  private static final Hibernate HIBERNATE = new Hibernate(Hibernate.CLOCK);

  private record Subject(String constraint, String type, List<?> values) {}

  @ParameterizedTest
  @EnumSource(Compiled.Compiler.class)
  void verdictsAreThoseOfHibernateValidator(Compiled.Compiler compiler, @TempDir Path folder)
      throws Exception {
    List<Subject> subjects = subjects();
    StringBuilder source = new StringBuilder();
    for (int i = 0; i < subjects.size(); i++) {
      Subject subject = subjects.get(i);
      source.append(
          "record R%d(@org.hibernate.validator.constraints.%s %s value) {}\n"
              .formatted(i, subject.constraint(), subject.type()));
    }
    try (Compiled compiled = new Compiled(compiler, folder, Map.of("Records", source.toString()))) {
      for (int i = 0; i < subjects.size(); i++) {
        Subject subject = subjects.get(i);
        Expectation<Object> spec = compiled.spec("R" + i, SpecOptions.defaults());
        assertThat(spec.test(compiled.make("R" + i, (Object) null))).isTrue();
        Set<Boolean> verdicts = new HashSet<>();
        for (Object value : subject.values()) {
          Object record = compiled.make("R" + i, value);
          List<String> theirs = faultsOf(record);
          assertThat(Hibernate.faults(spec.exec(record)))
              .as("%s on %s", subject.constraint(), value)
              .isEqualTo(theirs);
          verdicts.add(theirs.isEmpty());
        }
        assertThat(verdicts).as(subject.constraint()).contains(true, false);
      }
    }
  }

  /** Hibernate Validator runs past the end of an array on a UUID with a fifth hyphen. */
  private static List<String> faultsOf(Object record) {
    try {
      return HIBERNATE.faults(record).stream().distinct().toList();
    } catch (jakarta.validation.ValidationException e) {
      assertThat(e).hasCauseInstanceOf(ArrayIndexOutOfBoundsException.class);
      return List.of("[value] uuid");
    }
  }

  private static List<Subject> subjects() {
    List<Duration> durations =
        Stream.of(-1L, 0L, 999_999_999L, 1_000_000_000L, 1_000_000_001L, 90_061_000_000_000L)
            .map(Duration::ofNanos)
            .toList();
    List<String> texts = textsAndTypos();
    List<Subject> subjects = new ArrayList<>();
    ON_TEXT.forEach(constraint -> subjects.add(new Subject(constraint, "String", texts)));
    subjects.add(new Subject("Range(max = 2)", "Long", List.of(-1L, 0L, 2L, 3L)));
    subjects.add(new Subject("Range(min = 1)", "Double", List.of(0.5, 1.0, 1e19, Double.NaN)));
    subjects.add(
        new Subject(
            "UniqueElements",
            "List<String>",
            List.of(
                List.of(),
                List.of("a", "b"),
                List.of("a", "b", "a", "a", "b"),
                Arrays.asList("a", null),
                Arrays.asList(null, null))));
    for (String bound :
        List.of(
            "seconds = 1",
            "seconds = 1, inclusive = false",
            "days = 1, hours = 1, minutes = 1, millis = 999",
            "nanos = 0")) {
      subjects.add(new Subject("time.DurationMin(" + bound + ")", "Duration", durations));
      subjects.add(new Subject("time.DurationMax(" + bound + ")", "Duration", durations));
    }
    return subjects;
  }

  private static List<String> textsAndTypos() {
    Random random = new Random(Long.getLong("jakarta.seed", 1));
    String typos = "019afAFg-: /.\u0663";
    List<String> all = new ArrayList<>(TEXTS);
    for (String text : TEXTS) {
      for (int i = 0; i < 60 && !text.isEmpty(); i++) {
        int at = random.nextInt(text.length());
        String typo =
            i % 5 == 0 ? "" : String.valueOf(typos.charAt(random.nextInt(typos.length())));
        all.add(text.substring(0, at) + typo + text.substring(at + (i % 7 == 0 ? 0 : 1)));
      }
    }
    return all;
  }
}
