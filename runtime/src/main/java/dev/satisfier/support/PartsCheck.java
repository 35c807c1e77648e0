package dev.satisfier.support;

import dev.satisfier.internal.Attempt;
import dev.satisfier.internal.Catalog;
import dev.satisfier.internal.Check;
import dev.satisfier.internal.Fault;
import dev.satisfier.internal.Model;
import dev.satisfier.internal.Reason;
import dev.satisfier.internal.Slot;
import dev.satisfier.internal.Trail;
import dev.satisfier.internal.ValueText;
import dev.satisfier.internal.Wording;
import dev.satisfier.internal.compare.Equal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks the components that a builder has named. For a sealed interface, it checks the whole. */
final class PartsCheck extends Check {
  private final Model model;
  private final @Nullable Check[] parts;
  private final @Nullable Check whole;

  private PartsCheck(Model model, @Nullable Check[] parts, @Nullable Check whole) {
    this.model = model;
    this.parts = parts;
    this.whole = whole;
  }

  static PartsCheck empty(Model model) {
    return new PartsCheck(model, new Check[model.size()], null);
  }

  static PartsCheck like(Model model, Object example) {
    if (example.getClass() != model.type()) {
      return empty(model).withWhole(new Equal(example, model.catalog()));
    }
    Check[] parts = new Check[model.size()];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = new Equal(model.component(example, i), model.catalog());
    }
    return new PartsCheck(model, parts, null);
  }

  /** Takes the classes of the component's type as {@link Slot#bind} does. */
  PartsCheck with(int index, Check part, Class<?>... type) {
    @Nullable Check[] changed = parts.clone();
    changed[index] = Slot.bind(part, model.catalog(), type);
    return new PartsCheck(model, changed, null);
  }

  PartsCheck withWhole(Check check) {
    return new PartsCheck(model, parts, Slot.bind(check, model.catalog()));
  }

  @Override
  public Check within(Slot slot) {
    @Nullable Check[] rebound = parts.clone();
    Arrays.setAll(
        rebound, i -> within(parts[i], model.isSensitive(i) ? slot.sensitive() : slot.untyped()));
    return new PartsCheck(model, rebound, within(whole, slot.untyped()));
  }

  private static @Nullable Check within(@Nullable Check part, Slot slot) {
    return part == null ? null : part.within(slot);
  }

  @Override
  public boolean test(@Nullable Object actual) {
    if (actual == null || !model.type().isInstance(actual)) {
      return false;
    }
    for (int i = 0; i < parts.length; i++) {
      Check part = parts[i];
      if (part != null && !part.test(model.component(actual, i))) {
        return false;
      }
    }
    return whole == null || whole.test(actual);
  }

  @Override
  public void explain(@Nullable Object actual, Trail trail) {
    Catalog outer = trail.catalog();
    trail.setCatalog(outer.with(model));
    if (Declared.admit(model.type(), actual, trail) && actual != null) {
      if (whole != null) {
        whole.explain(actual, trail);
      } else if (Arrays.stream(parts).allMatch(Objects::isNull)) {
        trail.pass(Reason.typeNamed(ValueText.nameOf(model.type())), actual);
      } else {
        explainParts(actual, trail);
      }
    }
    trail.setCatalog(outer);
  }

  private void explainParts(Object actual, Trail trail) {
    trail.open();
    for (int i = 0; i < parts.length && !trail.isFull(); i++) {
      Check part = parts[i];
      if (part != null && model.isSensitive(i)) {
        explainSensitive(part, model.component(actual, i), trail.atSensitive(model.name(i)));
      } else if (part != null) {
        part.explainOrSkip(model.component(actual, i), trail.at(model.name(i)));
      }
    }
    trail.close();
  }

  /** What is expected of a secret is often the secret itself, so that is hidden too. */
  private static void explainSensitive(Check part, @Nullable Object value, Trail trail) {
    List<Fault> faults = Attempt.of(part, value, trail).faults();
    String code =
        part instanceof Equal
            ? "equalTo"
            : faults.isEmpty() ? "satisfies" : faults.get(0).reason().code();
    Reason reason =
        switch (code) {
          case "equalTo" -> Reason.of(code, ValueText.HIDDEN);
          case "required" ->
              value == null ? Reason.REQUIRED : Reason.foreign(code, ValueText.HIDDEN);
          default -> Reason.foreign(code, ValueText.HIDDEN);
        };
    if (faults.isEmpty()) {
      trail.pass(reason, value);
      return;
    }
    int mark = trail.mark();
    trail.fail(reason, value);
    Wording wording = faults.get(0).wording();
    if (wording != null) {
      trail.rewordSince(mark, wording);
    }
  }

  @Override
  public Model subject() {
    return model;
  }

  @Override
  public String describe() {
    if (whole != null) {
      return whole.describe();
    }
    List<String> named = new ArrayList<>();
    for (int i = 0; i < parts.length; i++) {
      Check part = parts[i];
      if (part != null) {
        named.add(
            model.name(i) + ": " + (model.isSensitive(i) ? ValueText.HIDDEN : part.describe()));
      }
    }
    return "{" + ValueText.join(named) + "}";
  }
}
