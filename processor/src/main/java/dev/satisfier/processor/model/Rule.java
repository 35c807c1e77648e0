package dev.satisfier.processor.model;

import com.palantir.javapoet.CodeBlock;
import dev.satisfier.internal.message.Reason;
import java.util.List;

/** A valid constraint on a known type: its code, and what it implies for other rules. */
public interface Rule {
  /** Returns the condition under which the value, which is not null, passes. */
  CodeBlock holds(Subject subject);

  /** Returns the message key and arguments of a failure. */
  Reason reason();

  /** Returns the call on a {@code Report} that checks the value and reports it if it fails. */
  default CodeBlock explain(Subject subject) {
    return check(holds(subject), subject.value(), reason());
  }

  /** Returns the call on a {@code Report} that reports the value unless the condition holds. */
  static CodeBlock check(CodeBlock holds, CodeBlock value, Reason reason) {
    CodeBlock.Builder call =
        CodeBlock.builder().add("check($L,$W$L,$W$S", holds, value, reason.key());
    reason.arguments().forEach(argument -> call.add(",$W$S", argument));
    return call.add(")").build();
  }

  /** Returns whether null fails this rule at a place that would otherwise allow it. */
  default boolean refusesNull() {
    return false;
  }

  /** Returns whether nothing but null passes. */
  default boolean wantsNull() {
    return false;
  }

  /** Returns whether the condition reads {@link Subject#scope}. */
  default boolean usesScope() {
    return false;
  }

  /**
   * Returns whether a value known at compile time fails: a text, a number, a {@code java.time}
   * value, an enum constant's name, or an empty list for an empty container. False if in doubt.
   */
  default boolean refuses(Object value) {
    return false;
  }

  /** Returns the only values that can pass, if the rule lists them. */
  default List<Object> choices() {
    return List.of();
  }

  /** Returns the least length or size of a value that passes. */
  default int least() {
    return 0;
  }

  /** Returns the least length of a value that passes {@code other} too, as far as is known. */
  default int leastWith(Rule other) {
    return least();
  }

  /** Returns the greatest length or size of a value that passes. */
  default int most() {
    return Integer.MAX_VALUE;
  }

  /** Returns whether no value can pass both rules. It is asked in both directions. */
  default boolean excludes(Rule other) {
    return false;
  }
}
