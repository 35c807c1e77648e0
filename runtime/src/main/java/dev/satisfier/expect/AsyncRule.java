package dev.satisfier.expect;

import dev.satisfier.Mismatch;
import dev.satisfier.Result;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.report.Fault;
import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.report.UserWording;
import dev.satisfier.internal.value.TypeModel;
import dev.satisfier.internal.value.ValueText;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One rule of an {@link AsyncExpectation}, about a named part or, with no name, the whole. */
final class AsyncRule {
  private final @Nullable String name;
  private final Function<Object, ?> getter;
  private final String message;
  private final Function<Object, CompletionStage<Boolean>> rule;

  @SuppressWarnings("unchecked")
  AsyncRule(@Nullable String name, Function<?, ?> getter, String message, Function<?, ?> rule) {
    this.name = name;
    this.getter = (Function<Object, ?>) Objects.requireNonNull(getter, "getter");
    this.message = Objects.requireNonNull(message, "message");
    this.rule = (Function<Object, CompletionStage<Boolean>>) Objects.requireNonNull(rule, "rule");
  }

  /** Starts the rule unless {@code first} has ruled its value out, and gives its fault, if any. */
  CompletableFuture<List<Fault>> start(
      @Nullable Object whole, Result first, @Nullable TypeModel subject) {
    CompletableFuture<List<Fault>> skipped = CompletableFuture.completedFuture(List.of());
    if (whole == null
        || first.truncated()
        || first.mismatches().stream().anyMatch(this::isRuledOutBy)) {
      return skipped;
    }
    // Composing turns an exception into a failed stage, and a stage need not support
    // toCompletableFuture.
    return skipped.thenCompose(
        none -> {
          Object part = getter.apply(whole);
          if (part == null) {
            return skipped;
          }
          CompletableFuture<Boolean> answer = new CompletableFuture<>();
          Objects.requireNonNull(rule.apply(part), () -> complaint("returned no stage"))
              .whenComplete(
                  (holds, failure) -> {
                    if (failure == null && holds != null) {
                      answer.complete(holds);
                    } else {
                      answer.completeExceptionally(
                          failure != null
                              ? failure
                              : new NullPointerException(complaint("answered null")));
                    }
                  });
          return answer.thenApply(holds -> holds ? none : fault(whole, part, subject));
        });
  }

  private boolean isRuledOutBy(Mismatch mismatch) {
    List<Object> path = mismatch.path().segments();
    return name == null
        || (path.isEmpty() ? mismatch.code().equals("type") : path.get(0).equals(name));
  }

  private List<Fault> fault(Object whole, Object part, @Nullable TypeModel subject) {
    FaultLog log = new FaultLog();
    log.learn(subject);
    if (name != null) {
      log.open().atPartOf(whole, name, part);
    }
    log.fail(Reason.of("check", ValueText.line(message)), part);
    log.rewordSince(0, UserWording.of(message));
    return log.faults();
  }

  private String complaint(String what) {
    return "The rule " + ValueText.of(message) + " " + what;
  }
}
