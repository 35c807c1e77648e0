package dev.satisfier.data;

import static org.assertj.core.api.Assertions.assertThat;

import dev.satisfier.Expectation;
import dev.satisfier.Mismatch;
import dev.satisfier.Result;
import java.util.List;
import tools.jackson.databind.json.JsonMapper;

/** Writes trees briefly, and reads results briefly. */
final class Trees {
  static final JsonMapper MAPPER = JsonMapper.builder().build();

  private Trees() {}

  /** Reads JSON that is written with single quotes. */
  static Object json(String text) {
    return MAPPER.readValue(text.replace('\'', '"'), Object.class);
  }

  /** Returns each fault in some JSON as its path and code. */
  static List<String> faults(Expectation<Object> shape, String json) {
    return exec(shape, json(json)).mismatches().stream()
        .map(mismatch -> (mismatch.path() + " " + mismatch.code()).strip())
        .toList();
  }

  /** Returns each fault in some JSON as its path and message. */
  static List<String> messages(Expectation<Object> shape, String json) {
    return exec(shape, json(json)).mismatches().stream().map(Mismatch::toString).toList();
  }

  /** Runs {@code exec}, and sees that {@code explain} agrees with {@code test}. */
  static Result exec(Expectation<Object> shape, Object tree) {
    // exec skips explain for a value that passes, unless something beside it fails.
    Result beside = Shapes.shape(shape).and(Shapes.absent().withMessage("beside")).exec(tree);
    assertThat(
            beside.mismatches().get(0).message().equals("beside")
                && beside.mismatches().size() == 1)
        .as("explain finds nothing")
        .isEqualTo(shape.test(tree));
    return shape.exec(tree);
  }
}
