package dev.satisfier.blackbox.jakarta;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.Expectation;
import dev.satisfier.SpecOptions;
import dev.satisfier.blackbox.jakarta.Subjects.Subject;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every built-in constraint on every supported type, against the real Hibernate Validator. */
@Tag("once")
class ConstraintAgreementTest {
  private static final long SEED = Long.getLong("jakarta.seed", 1);
  private static final int ADDRESSES = Integer.getInteger("jakarta.addresses", 3000);

  private final List<String> disagreements = new ArrayList<>();
  private final Set<String> codes = new TreeSet<>();
  private long verdicts;

  @ParameterizedTest
  @EnumSource
  void verdictsAndPathsAreThoseOfHibernateValidator(
      Compiled.Compiler compiler, @TempDir Path folder) throws Exception {
    List<Subject> subjects = Subjects.all(new Random(SEED), ADDRESSES);
    String source =
        IntStream.range(0, subjects.size())
            .mapToObj(i -> recordOf("R" + i, subjects.get(i)))
            .collect(joining("\n"));
    try (Compiled compiled = new Compiled(compiler, folder, Map.of("Records", source))) {
      // The second clock stands between two milliseconds, which a Date cannot.
      for (Clock clock :
          List.of(Hibernate.CLOCK, Clock.offset(Hibernate.CLOCK, Duration.ofNanos(1)))) {
        Hibernate hibernate = new Hibernate(clock);
        for (int i = 0; i < subjects.size(); i++) {
          if (clock.equals(Hibernate.CLOCK) || subjects.get(i).constraints().contains("@Past")) {
            compare(compiled, "R" + i, subjects.get(i), hibernate, clock);
          }
        }
      }
    }
    assertThat(disagreements).as("seed %s, %s verdicts", SEED, verdicts).isEmpty();
    assertThat(codes).as("constraints that failed at least once").hasSize(22);
    if (System.getProperty("jakarta.seed") != null) {
      System.out.printf(
          "%s: %d verdicts agree, on %d types%n",
          compiler, verdicts, subjects.stream().map(Subject::type).distinct().count());
    }
  }

  private void compare(
      Compiled compiled, String name, Subject subject, Hibernate hibernate, Clock clock)
      throws ReflectiveOperationException {
    Expectation<Object> spec = compiled.spec(name, SpecOptions.defaults().clock(clock));
    int shown = 0;
    for (Object value : subject.values()) {
      Object record =
          compiled.make(name, Collections.nCopies(subject.constraints().size(), value).toArray());
      List<String> theirs = hibernate.faults(record);
      List<String> ours = Hibernate.faults(spec.exec(record));
      theirs.forEach(fault -> codes.add(fault.substring(fault.lastIndexOf(' '))));
      verdicts += subject.constraints().size();
      if ((!ours.equals(theirs) || spec.test(record) != theirs.isEmpty()) && shown++ < 6) {
        disagreements.add(
            "%n%s %s: only ours %s, only theirs %s"
                .formatted(subject.type(), value, without(ours, theirs), without(theirs, ours)));
      }
    }
  }

  private static List<String> without(List<String> faults, List<String> others) {
    return faults.stream().filter(fault -> !others.contains(fault)).toList();
  }

  /** One component for each constraint, so that none contradicts another. */
  private static String recordOf(String name, Subject subject) {
    return IntStream.range(0, subject.constraints().size())
        .mapToObj(i -> subject.constraints().get(i) + " " + subject.type() + " c" + i)
        .collect(joining(",\n", "record " + name + "(", ") {}"));
  }
}
