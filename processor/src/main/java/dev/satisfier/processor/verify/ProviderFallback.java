package dev.satisfier.processor.verify;

import dev.satisfier.processor.diagnostic.Advice;
import dev.satisfier.processor.diagnostic.Diagnostic;
import dev.satisfier.processor.diagnostic.Message;
import dev.satisfier.processor.diagnostic.Tag;
import dev.satisfier.processor.model.Content;
import dev.satisfier.processor.model.Fallback;
import dev.satisfier.processor.model.Observation;
import dev.satisfier.processor.model.TypeModel;
import dev.satisfier.processor.model.TypeShape;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Leaves to the Jakarta provider each type that cannot be compiled faithfully, and those that
 * cascade into it, so that {@code -Asatisfier.jakarta=all} breaks no build. It lasts for all the
 * rounds of a compilation.
 */
public final class ProviderFallback implements Fallback {
  /** Mistakes of the user's, which a provider would meet too. */
  private static final Set<Tag> MISTAKES =
      Set.of(
          Tag.WRONG_TYPE,
          Tag.EMPTY_RANGE,
          Tag.IMPOSSIBLE_RANGE,
          Tag.CONTRADICTION,
          Tag.INVALID_REGEX);

  private final Map<String, String> reasons = new TreeMap<>();
  private final List<Diagnostic> warnings = new ArrayList<>();
  private int served;
  private final BiConsumer<TypeModel, Verifier> trial;

  /** Takes what writes a type's satisfier without keeping it, and throws if it cannot. */
  public ProviderFallback(BiConsumer<TypeModel, Verifier> trial) {
    this.trial = trial;
  }

  @Override
  public Set<String> leftOut() {
    return Set.copyOf(reasons.keySet());
  }

  @Override
  public boolean leavesOutMore(List<TypeModel> models, Map<String, Observation> declined) {
    int before = reasons.size();
    Verifier verifier = new Verifier(models);
    declined.forEach(
        (name, why) -> reasons.put(name, verifier.diagnostics(List.of(why)).get(0).problem()));
    List<TypeModel> optional = models.stream().filter(TypeModel::isOptional).toList();
    optional.forEach(model -> orLeaveOut(model, () -> judge(model, verifier.diagnostics(model))));
    if (reasons.size() == before) {
      optional.forEach(model -> orLeaveOut(model, () -> trial.accept(model, verifier)));
    }
    boolean spreads = reasons.size() > before;
    while (spreads) {
      spreads = optional.stream().filter(this::leaveOutIfItCascades).count() > 0;
    }
    return reasons.size() > before;
  }

  private void orLeaveOut(TypeModel model, Runnable work) {
    try {
      work.run();
    } catch (RuntimeException | StackOverflowError e) {
      reasons.put(
          model.type().canonicalName(), Message.PROCESSOR_FAILED.at(model.site(), "").problem());
    }
  }

  private void judge(TypeModel model, List<Diagnostic> diagnostics) {
    // On its own, a generic type does not know the rules of its type arguments.
    Stream<Diagnostic> openArguments =
        model.observations().stream()
            .flatMap(
                one ->
                    one instanceof Observation.Cascade cascade
                            && cascade.destination()
                                == Observation.Cascade.Destination.TYPE_VARIABLE
                        ? Stream.of(
                            Message.VALID_ON_TYPE_VARIABLE.at(
                                cascade.site(), cascade.where(), cascade.name(), cascade.detail()))
                        : Stream.empty());
    Diagnostic reason =
        Stream.concat(diagnostics.stream().filter(ProviderFallback::isUnfaithful), openArguments)
            .findFirst()
            .orElse(null);
    if (reason != null) {
      reasons.put(model.type().canonicalName(), reason.problem());
      worthSaying(diagnostics).stream()
          .filter(warning -> MISTAKES.contains(warning.tag()) || !warning.equals(reason))
          .forEach(warnings::add);
    }
  }

  /** Rules that no value can meet are compiled as they are. */
  private static boolean isUnfaithful(Diagnostic diagnostic) {
    return diagnostic.isError()
        ? diagnostic.tag() != Tag.CONTRADICTION
        : diagnostic.tag() == Tag.DIFFERS_FROM_PROVIDER;
  }

  /**
   * A subtype is not left out with its parent, since it may be able to check the parent's rules
   * itself.
   */
  private boolean leaveOutIfItCascades(TypeModel model) {
    String name = model.type().canonicalName();
    String target =
        model.checkedProperties().stream()
            .flatMap(property -> property.shape().all())
            .map(TypeShape::content)
            .flatMap(
                content ->
                    content instanceof Content.Nested nested && nested.hasRules()
                        ? Stream.of(nested.type().canonicalName())
                        : Stream.empty())
            .filter(reasons::containsKey)
            .findFirst()
            .orElse(null);
    return target != null && reasons.putIfAbsent(name, Advice.CASCADES_INTO.text(target)) == null;
  }

  /** Returns what to print of the diagnostics of a type that has got its satisfier. */
  public List<Diagnostic> ofServed(TypeModel model, List<Diagnostic> diagnostics) {
    served +=
        model.needsValid()
                && (model.isOptional() || diagnostics.stream().noneMatch(Diagnostic::isError))
            ? 1
            : 0;
    return model.isOptional() ? worthSaying(diagnostics) : diagnostics;
  }

  /** Advice on style is for those who have chosen Satisfier for the type. */
  private static List<Diagnostic> worthSaying(List<Diagnostic> diagnostics) {
    return diagnostics.stream()
        .filter(
            diagnostic ->
                MISTAKES.contains(diagnostic.tag()) || diagnostic.tag() == Tag.UNCHECKED_RULES)
        .map(Diagnostic::asWarning)
        .toList();
  }

  /** Returns the warnings about the types that have been left out since the last call. */
  public List<Diagnostic> takeWarnings() {
    List<Diagnostic> taken = List.copyOf(warnings);
    warnings.clear();
    return taken;
  }

  /** Returns the note on the whole compilation, or null if no type has Jakarta's rules. */
  public @Nullable String note() {
    int all = served + reasons.size();
    if (all == 0) {
      return null;
    }
    StringBuilder note =
        new StringBuilder(Advice.SHARE_SERVED.text(served, all, 100 * served / all));
    note.append(reasons.isEmpty() ? "" : Advice.LEFT_TO_PROVIDER.text());
    reasons.forEach((name, reason) -> note.append("\n  ").append(name).append(": ").append(reason));
    return note.toString();
  }
}
