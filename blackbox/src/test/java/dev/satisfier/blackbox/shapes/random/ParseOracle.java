package dev.satisfier.blackbox.shapes.random;

import dev.satisfier.blackbox.json.RandomDocuments;
import dev.satisfier.blackbox.shapes.random.Verdict.Trait;
import dev.satisfier.data.Parsed;
import dev.satisfier.data.SpecParser;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/** Holds {@code parse} against the interpreter, and gives it input that a user got wrong. */
record ParseOracle(Trial trial, Random random) {
  void check() {
    trial.attempt(() -> checkInput(""));
    for (Declaration each : trial.compiled().family().declarations()) {
      if (each.hasRefusingConstructor && trial.value().toString().contains(each.name + "(")) {
        trial.attempt(() -> checkInput(each.name));
      }
    }
    trial.attempt(this::checkSpoiltInput);
    trial.attempt(this::checkJson);
  }

  private void checkInput(String refusing) {
    Verdict verdict =
        Interpreter.ofParse(trial.root(), trial.value(), trial.compiled().warnedSites(), refusing);
    Object input = Trees.input(trial.root(), trial.value(), random);
    Parsed<?> parsed = trial.compiled().whileRefusing(refusing, () -> parse("parse", input));
    verdict.require(Fault.in(parsed.result()), parsed.result().truncated(), "parse");
    // What stands for a wildcard stays a tree.
    if (parsed.ok() && !verdict.traits.contains(Trait.UNSEEN)) {
      Broken.unlessEqual(
          Trees.plain(trial.make(trial.value())),
          Trees.plain(parsed.value()),
          "verdict: parse gives another value");
      trial.findings().count("parsed");
    }
    if (verdict.faults().stream().anyMatch(fault -> fault.code().equals("constructor"))) {
      trial.findings().count("constructor");
    }
  }

  private void checkSpoiltInput() {
    Object input = Trees.input(trial.root(), trial.value(), random);
    Parsed<?> parsed = parse("parse of spoilt input", Typos.in(input, random));
    trial.findings().count(parsed.ok() ? "spoilt but parsed" : "spoilt");
  }

  private void checkJson() {
    Object input = Trees.input(trial.root(), trial.value(), random);
    SpecParser<?> parser = (SpecParser<?>) trial.call("parser");
    if (RandomDocuments.tryOn(parser, input, 4, random)) {
      trial.findings().count("read directly");
    }
    RandomDocuments.tryOn(parser, Typos.in(input, random), 0, random);
  }

  private Parsed<?> parse(String what, Object input) {
    Parsed<?> parsed = (Parsed<?>) Trial.unfailing(what, () -> trial.call("parse", input));
    Broken.unlessEqual(parsed.ok(), parsed.result().ok(), "verdict: parse and its result differ");
    if (!Trees.hasUndeclaredSecret(trial.root(), trial.value())) {
      trial.showsNoSecret(what, parsed.result());
      Broken.unlessEqual(
          parsed.ok(), trial.passes(what, parsed::value), "verdict: parse and its value differ");
    }
    if (parsed.ok()) {
      requireWithinBounds(parsed.value(), Object.class);
      Broken.unlessEqual(
          true, trial.call("test", parsed.value()), "verdict: parse accepts what test refuses");
    }
    return parsed;
  }

  /** Erasure lets a text into a {@code List<T>} whose {@code T extends Number}. */
  private static void requireWithinBounds(Object value, Type declared) {
    if (value == null) {
      return;
    } else if (declared instanceof TypeVariable<?> variable) {
      Stream.of(variable.getBounds()).forEach(bound -> requireInstance(value, bound));
    }
    Type inner =
        declared instanceof ParameterizedType generic && !(value instanceof Record)
            ? generic.getActualTypeArguments()[generic.getActualTypeArguments().length - 1]
            : Object.class;
    if (value instanceof Record) {
      for (RecordComponent each : value.getClass().getRecordComponents()) {
        requireWithinBounds(Compiled.invoke(each.getAccessor(), value), each.getGenericType());
      }
    } else if (value instanceof Optional<?> optional) {
      requireWithinBounds(optional.orElse(null), inner);
    } else if (value instanceof Map<?, ?> map) {
      map.values().forEach(each -> requireWithinBounds(each, inner));
    } else if (value instanceof Collection<?> elements) {
      elements.forEach(each -> requireWithinBounds(each, inner));
    }
  }

  private static void requireInstance(Object value, Type bound) {
    Type raw = bound instanceof ParameterizedType generic ? generic.getRawType() : bound;
    if (raw instanceof Class<?> type && !type.isInstance(value)) {
      throw new Broken(
          "verdict: parse makes a value that is outside its bound", value + " is no " + type);
    }
  }
}
