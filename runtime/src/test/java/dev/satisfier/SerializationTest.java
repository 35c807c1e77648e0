package dev.satisfier;

import static dev.satisfier.expect.Expectations.entry;
import static dev.satisfier.expect.Expectations.every;
import static dev.satisfier.expect.Expectations.isNull;
import static dev.satisfier.expect.Expectations.positive;
import static dev.satisfier.expect.Expectations.sameAs;
import static dev.satisfier.expect.Expectations.satisfies;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** An engine such as Spark sends a task's exception to its driver. */
class SerializationTest {
  static List<Result> results() {
    Object unserializable = new Object();
    List<Object> cycle = new ArrayList<>();
    cycle.add(cycle);
    return List.of(
        isNull().exec(unserializable),
        isNull().exec(cycle),
        sameAs(unserializable).exec(null),
        entry(unserializable, isNull()).exec(Map.of(unserializable, 1)),
        satisfies("a lambda", value -> false).exec(1),
        isNull().withMessage(mismatch -> "is not " + mismatch.expected()).exec(1),
        isNull().withMessage("é{0}\n".repeat(20_000)).exec(1),
        every(positive()).exec(Collections.nCopies(2000, 0)));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("results")
  void theExceptionKeepsItsMessageOverTwoHops(Result result) throws Exception {
    UnsatisfiedException original = new UnsatisfiedException(result);

    UnsatisfiedException copy = copyOf(copyOf(original));

    assertThat(copy.getMessage()).isEqualTo(original.getMessage());
    assertThat(copy.result().truncated()).isEqualTo(result.truncated());
    assertThat(copy.result().mismatches())
        .hasSameSizeAs(result.mismatches())
        .allSatisfy(mismatch -> assertThat(mismatch.actual()).isNull());
  }

  private static UnsatisfiedException copyOf(UnsatisfiedException original) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(original);
    }
    return (UnsatisfiedException)
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }
}
