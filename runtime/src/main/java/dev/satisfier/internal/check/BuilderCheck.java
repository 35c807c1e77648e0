package dev.satisfier.internal.check;

import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.report.Fault;
import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.report.UserWording;
import dev.satisfier.internal.value.TypeCatalog;
import dev.satisfier.internal.value.TypeModel;
import dev.satisfier.internal.value.ValueText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The check behind a satisfier's {@code expect()} and {@code like()}. It checks the components that
 * the builder has named or, for a sealed interface, the whole value.
 */
public final class BuilderCheck extends ValueCheck {
  private final TypeModel model;
  private final @Nullable ValueCheck[] parts;
  private final @Nullable ValueCheck whole;

  private BuilderCheck(TypeModel model, @Nullable ValueCheck[] parts, @Nullable ValueCheck whole) {
    this.model = model;
    this.parts = parts;
    this.whole = whole;
  }

  public static BuilderCheck empty(TypeModel model) {
    return new BuilderCheck(model, new ValueCheck[model.size()], null);
  }

  public static BuilderCheck like(TypeModel model, Object example) {
    if (example.getClass() != model.type() && !model.isClass()) {
      return empty(model).withWhole(new EqualTo(example, model.catalog()));
    }
    ValueCheck[] parts = new ValueCheck[model.size()];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = new EqualTo(model.property(i).read(example), model.catalog());
    }
    return new BuilderCheck(model, parts, null);
  }

  /** Takes the classes of the component's type as {@link BuilderSlot#bind} does. */
  public BuilderCheck with(int index, ValueCheck part, Class<?>... type) {
    @Nullable ValueCheck[] changed = parts.clone();
    changed[index] = BuilderSlot.bind(part, model.catalog(), type);
    return new BuilderCheck(model, changed, null);
  }

  public BuilderCheck withWhole(ValueCheck check) {
    return new BuilderCheck(model, parts, BuilderSlot.bind(check, model.catalog()));
  }

  @Override
  public ValueCheck within(BuilderSlot slot) {
    @Nullable ValueCheck[] rebound = parts.clone();
    Arrays.setAll(
        rebound,
        i -> within(parts[i], model.property(i).isSensitive() ? slot.sensitive() : slot.untyped()));
    return new BuilderCheck(model, rebound, within(whole, slot.untyped()));
  }

  private static @Nullable ValueCheck within(@Nullable ValueCheck part, BuilderSlot slot) {
    return part == null ? null : part.within(slot);
  }

  @Override
  public boolean test(@Nullable Object actual) {
    if (actual == null || !model.type().isInstance(actual)) {
      return false;
    }
    for (int i = 0; i < parts.length; i++) {
      ValueCheck part = parts[i];
      if (part != null && !part.test(model.property(i).read(actual))) {
        return false;
      }
    }
    return whole == null || whole.test(actual);
  }

  @Override
  public void explain(@Nullable Object actual, FaultLog log) {
    TypeCatalog outer = log.catalog();
    log.setCatalog(outer.with(model));
    if (DeclaredRules.admit(model.type(), actual, log) && actual != null) {
      if (whole != null) {
        whole.explain(actual, log);
      } else if (Arrays.stream(parts).allMatch(Objects::isNull)) {
        log.pass(Reason.typeNamed(ValueText.nameOf(model.type())), actual);
      } else {
        explainParts(actual, log);
      }
    }
    log.setCatalog(outer);
  }

  private void explainParts(Object actual, FaultLog log) {
    log.open();
    for (int i = 0; i < parts.length && !log.isFull(); i++) {
      ValueCheck part = parts[i];
      if (part != null && model.property(i).isSensitive()) {
        explainSensitive(
            part, model.property(i).read(actual), log.atSensitive(model.property(i).name()));
      } else if (part != null) {
        part.explainOrSkip(model.property(i).read(actual), log.at(model.property(i).name()));
      }
    }
    log.close();
  }

  /** What is expected of a secret is often the secret itself, so that is hidden too. */
  private static void explainSensitive(ValueCheck part, @Nullable Object value, FaultLog log) {
    List<Fault> faults = Attempt.of(part, value, log).faults();
    String code =
        part instanceof EqualTo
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
      log.pass(reason, value);
      return;
    }
    int mark = log.mark();
    log.fail(reason, value);
    UserWording wording = faults.get(0).wording();
    if (wording != null) {
      log.rewordSince(mark, wording);
    }
  }

  @Override
  public TypeModel subject() {
    return model;
  }

  @Override
  public String describe() {
    if (whole != null) {
      return whole.describe();
    }
    List<String> named = new ArrayList<>();
    for (int i = 0; i < parts.length; i++) {
      ValueCheck part = parts[i];
      if (part != null) {
        named.add(
            model.property(i).name()
                + ": "
                + (model.property(i).isSensitive() ? ValueText.HIDDEN : part.describe()));
      }
    }
    return "{" + ValueText.join(named) + "}";
  }
}
