package dev.satisfier.blackbox.shapes.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Says what is wrong with a value, the slow and plain way. It calls nothing of Satisfier's. */
final class Interpreter {
  private final boolean parsing;
  private final List<Fault> faults = new ArrayList<>();

  private Interpreter(boolean parsing) {
    this.parsing = parsing;
  }

  /** When {@code parsing}, paths have the input's keys, and null reads as an empty Optional. */
  static List<Fault> faults(Place place, Object value, boolean parsing) {
    Interpreter interpreter = new Interpreter(parsing);
    interpreter.check(place, value, List.of(), false);
    return interpreter.faults;
  }

  static List<Object> plus(List<Object> path, Object segment) {
    return Stream.concat(path.stream(), Stream.of(segment)).toList();
  }

  private void check(Place place, Object value, List<Object> path, boolean isKey) {
    if (place.type() instanceof Type.Maybe maybe && (value != null || parsing)) {
      check(
          maybe.content(), value == null ? null : ((Optional<?>) value).orElse(null), path, false);
      return;
    }
    if (value == null) {
      if (!place.optional()) {
        faults.add(new Fault(path, isKey, "required"));
      }
      return;
    }
    for (Rule rule : place.rules()) {
      if (rule.equals(Rule.UNIQUE)) {
        checkRepeats((List<?>) value, path);
      } else if (!rule.holds().test(value)) {
        faults.add(new Fault(path, isKey, rule.code()));
      }
    }
    if (place.type() instanceof Type.Sequence sequence) {
      List<?> elements = (List<?>) value;
      for (int i = 0; i < elements.size(); i++) {
        check(sequence.element(), elements.get(i), plus(path, i), false);
      }
    } else if (place.type() instanceof Type.Mapping mapping) {
      for (Map.Entry<?, ?> entry : ((Map<?, ?>) value).entrySet()) {
        List<Object> at = plus(path, entry.getKey().toString());
        check(mapping.key(), entry.getKey(), at, true);
        check(mapping.value(), entry.getValue(), at, false);
      }
    } else if (place.type() instanceof Type.Named named) {
      checkRecord((Instance) value, named.arguments(), path);
    }
  }

  private void checkRepeats(List<?> elements, List<Object> path) {
    for (int i = 0; i < elements.size(); i++) {
      Object element = elements.get(i);
      if (elements.subList(0, i).stream().anyMatch(earlier -> Rule.same(earlier, element))) {
        faults.add(new Fault(plus(path, i), false, "unique"));
      }
    }
  }

  private void checkRecord(Instance record, List<Place> arguments, List<Object> path) {
    List<Declaration.Component> components = record.declaration().components;
    int before = faults.size();
    for (int i = 0; i < components.size(); i++) {
      check(
          components.get(i).place().given(arguments),
          record.values().get(i),
          at(path, components.get(i)),
          false);
    }
    int checked = record.declaration().checked();
    if (faults.size() == before && checked >= 0 && record.values().get(checked).equals(4)) {
      faults.add(new Fault(at(path, components.get(checked)), false, "check"));
    }
  }

  private List<Object> at(List<Object> path, Declaration.Component component) {
    return plus(path, parsing ? component.key() : component.name());
  }
}
