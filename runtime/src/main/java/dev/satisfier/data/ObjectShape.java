package dev.satisfier.data;

import dev.satisfier.Collector;
import dev.satisfier.Expectation;
import dev.satisfier.internal.Carrier;
import dev.satisfier.internal.access.CoreAccess;
import dev.satisfier.internal.check.ValueCheck;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Expects a map, and says what its keys hold. Start from {@link Shapes#object}.
 *
 * <p>Immutable: each method returns a new shape. If a key is named twice, both things must hold.
 */
public final class ObjectShape extends Carrier<ValueCheck> implements Expectation<Object> {
  static final ObjectShape ANY = new ObjectShape(ObjectClauses.NONE);

  /** A rule that is also told whether its key was found, and so decides about a missing one. */
  // Being a Predicate makes this the most specific overload, so that key(name, null) compiles.
  @FunctionalInterface
  public interface KeyPredicate extends Predicate<@Nullable Object> {
    /**
     * Returns whether the key is as it should be.
     *
     * @param value null if the key is missing or holds null
     */
    boolean test(@Nullable Object value, boolean found);

    /** Tests the value of a key that was found. */
    @Override
    default boolean test(@Nullable Object value) {
      return test(value, true);
    }
  }

  private final ObjectClauses clauses;

  private ObjectShape(ObjectClauses clauses) {
    super(clauses);
    this.clauses = clauses;
  }

  /**
   * Expects a key to match a literal, as {@link Shapes#shape(Object)} reads it. The name is taken
   * whole, and is not a path.
   */
  public ObjectShape key(String name, @Nullable Object literal) {
    return with(List.of(Objects.requireNonNull(name, "name")), literal);
  }

  /** Expects a key to satisfy an expectation or a lambda. Null expects null. */
  public ObjectShape key(String name, @Nullable Predicate<?> expectation) {
    return key(name, (Object) expectation);
  }

  /** Expects a key, or its absence, to satisfy {@code (value, found) -> ...}. Null expects null. */
  public ObjectShape key(String name, @Nullable KeyPredicate predicate) {
    return key(name, (Object) predicate);
  }

  /**
   * Expects the value at a path such as {@code a.b[0]} or {@code stock["a.b"]} to match a literal.
   * A wrong or missing parent is one mismatch, at the parent.
   *
   * @throws IllegalArgumentException if the path is malformed
   */
  public ObjectShape at(String path, @Nullable Object literal) {
    return with(DottedPath.parse(Objects.requireNonNull(path, "path")), literal);
  }

  /** Like {@link #at(String, Object)}, for an expectation or a lambda. */
  public ObjectShape at(String path, @Nullable Predicate<?> expectation) {
    return at(path, (Object) expectation);
  }

  /** Like {@link #at(String, Object)}, for {@code (value, found) -> ...} on the last step. */
  public ObjectShape at(String path, @Nullable KeyPredicate predicate) {
    return at(path, (Object) predicate);
  }

  /** Expects a rule about which keys exist to hold. */
  public ObjectShape keys(KeyRule rule) {
    return new ObjectShape(clauses.with(Objects.requireNonNull(rule, "rule")));
  }

  /**
   * Allows no keys, at this level, but those named by {@code key}, by the start of a path or by a
   * rule, before this call or after it.
   */
  public ObjectShape strict() {
    return new ObjectShape(clauses.strict());
  }

  /**
   * Lets the keys named by {@code key}, and each step of a path, be missing. A key that holds null
   * is still checked, and so are the rules given to {@link #keys}.
   */
  public ObjectShape whenPresent() {
    return new ObjectShape(clauses.whenPresent());
  }

  @Override
  public boolean test(@Nullable Object actual) {
    return clauses.test(actual);
  }

  @Override
  public void explain(@Nullable Object actual, Collector collector) {
    clauses.explain(actual, CoreAccess.logOf(collector));
  }

  @Override
  public String describe() {
    return clauses.describe();
  }

  @Override
  public String toString() {
    return describe();
  }

  private ObjectShape with(List<Object> path, @Nullable Object literal) {
    return new ObjectShape(clauses.with(path, LiteralReader.loose(literal)));
  }
}
