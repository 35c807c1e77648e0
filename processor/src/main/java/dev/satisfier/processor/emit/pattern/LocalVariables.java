package dev.satisfier.processor.emit.pattern;

import java.util.HashSet;
import java.util.Set;

/** The {@code int} variables in scope, so that each is declared where it is first assigned. */
final class LocalVariables {
  private final Set<String> declared = new HashSet<>();

  /** Returns the left side of an assignment to {@code name}. */
  String assign(String name) {
    return declared.add(name) ? "int " + name : name;
  }

  /** Returns the scope of a block that opens here. */
  LocalVariables inner() {
    LocalVariables inner = new LocalVariables();
    inner.declared.addAll(declared);
    return inner;
  }
}
