package dev.satisfier.spring;

import dev.satisfier.Mismatch;
import dev.satisfier.Result;
import dev.satisfier.UnsatisfiedException;
import dev.satisfier.internal.access.CoreAccess;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;

/**
 * A mismatch and the way to it from the bound value.
 *
 * @param rank its place among the findings of one value
 * @param hasMore whether checking stopped before it had found every mismatch
 */
record Finding(Route route, Mismatch mismatch, int rank, boolean hasMore) {
  /** Places the mismatches of a value, which is null if its constructor refused to make it. */
  static List<Finding> of(Result result, Route start, ResolvableType type, @Nullable Object value) {
    List<Finding> findings = new ArrayList<>();
    for (Mismatch mismatch : result.mismatches()) {
      Route route = start.follow(mismatch.path().segments(), type, value);
      findings.add(new Finding(route, mismatch, 0, result.truncated()));
    }
    return findings;
  }

  /** Returns the result of the {@code UnsatisfiedException} behind a failure, if there is one. */
  static @Nullable Result refusalIn(Throwable failure) {
    for (Throwable cause : causesOf(failure)) {
      if (cause instanceof UnsatisfiedException refusal) {
        return refusal.result();
      }
    }
    return null;
  }

  /** Returns a failure and its causes, which may go round in a circle. */
  static List<Throwable> causesOf(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(100).toList();
  }

  boolean isSecret() {
    return route.isSensitive() || CoreAccess.faultOf(mismatch).actual().isSecret();
  }

  @Nullable Object rejectedValue() {
    return isSecret() ? null : mismatch.actual();
  }

  /** Returns the attributes of the Jakarta constraint that failed, or null for any other rule. */
  @Nullable Map<String, String> jakartaAttributes() {
    return CoreAccess.faultOf(mismatch).jakartaAttributes();
  }

  /** Returns what two reports of one fault have in common. */
  List<Object> identity() {
    return List.of(route.field(), mismatch.path().isKey(), mismatch.message());
  }
}
