package dev.satisfier.processor.read.annotations;

import dev.satisfier.internal.message.Reason;
import dev.satisfier.processor.model.AnnotationUse;
import dev.satisfier.processor.model.Constraint;
import dev.satisfier.processor.model.ConstraintKind;
import dev.satisfier.processor.model.Rule;
import dev.satisfier.processor.model.ValueType;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * Turns one of Hibernate Validator's own constraints into its rule, out of Jakarta's where it can.
 */
final class HibernateRuleReader {
  private final AnnotationUse use;
  private final ValueType type;

  HibernateRuleReader(AnnotationUse use, ValueType type) {
    this.use = use;
    this.type = type;
  }

  Rule length() {
    return new Rule.Composed(
        "length", List.of(size()), Reason.count("length", whole("min"), whole("max")));
  }

  Rule codePointLength() {
    return new Rule.Hibernates(
        "hasCodePoints",
        List.of(whole("min"), whole("max"), use.string("normalizationStrategy")),
        Reason.count("codePointLength", whole("min"), whole("max")));
  }

  Rule range() {
    Object min = use.value("min");
    Object max = use.value("max");
    return new Rule.Composed(
        "range",
        List.of(part("Min", Map.of("value", min)), part("Max", Map.of("value", max))),
        max.equals(Long.MAX_VALUE)
            ? Reason.of("range.min", min.toString())
            : Reason.of("range", "[" + min + "..." + max + "]"));
  }

  Rule url() {
    Reason reason = Reason.of("url");
    Rule url =
        new Rule.Hibernates(
            "isUrl", List.of(use.string("protocol"), use.string("host"), whole("port")), reason);
    // No URL has a line break, so the usual pattern passes them all.
    return use.string("regexp").equals(".*")
        ? url
        : new Rule.Composed(
            "url",
            List.of(
                new Constraint(use, ConstraintKind.HIBERNATE_URL, url),
                part("Pattern", use.values())),
            reason);
  }

  Rule uuid() {
    return new Rule.Hibernates(
        "isUuid",
        List.of(
            use.flag("allowEmpty"),
            use.flag("allowNil"),
            bits("version"),
            bits("variant") & 0b111,
            use.string("letterCase")),
        Reason.of("uuid"));
  }

  Rule creditCardNumber() {
    return new Rule.Hibernates(
        "isCardNumber",
        List.of(use.flag("ignoreNonDigitCharacters")),
        Reason.of("creditCardNumber"));
  }

  Rule uniqueElements() {
    return new Rule.Hibernates("hasUniqueElements", List.of(), Reason.of("uniqueElements"));
  }

  /** Takes 1 for a least duration, and -1 for a greatest. */
  Rule duration(int side) {
    Duration bound =
        Duration.ofDays(count("days"))
            .plusHours(count("hours"))
            .plusMinutes(count("minutes"))
            .plusSeconds(count("seconds"))
            .plusMillis(count("millis"))
            .plusNanos(count("nanos"));
    boolean isInclusive = use.flag("inclusive");
    return new Rule.Hibernates(
        "isOnSide",
        List.of(side, isInclusive, bound.getSeconds(), bound.getNano()),
        Reason.of(use.code() + (isInclusive ? "" : ".open"), bound.toString()));
  }

  private Constraint size() {
    return part("Size", use.values());
  }

  private Constraint part(String name, Map<String, Object> values) {
    return RuleReader.read(
        new AnnotationUse(
            "jakarta.validation.constraints." + name, values, use.source(), use.via(), use.site()),
        type);
  }

  private int bits(String attribute) {
    return use.list(attribute, Integer.class).stream()
        .mapToInt(bit -> 1 << bit)
        .reduce(0, (a, b) -> a | b);
  }

  private int whole(String attribute) {
    return use.number(attribute).intValue();
  }

  private long count(String attribute) {
    return use.number(attribute).longValue();
  }
}
