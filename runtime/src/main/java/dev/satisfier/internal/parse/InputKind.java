package dev.satisfier.internal.parse;

/** What a reader takes, as far as a form or a creator needs to know. */
enum InputKind {
  /** Text that stays text, so that an empty one is a value. */
  TEXT,
  /** Any other value without parts. */
  SCALAR,
  LIST,
  OBJECT,
  ANY
}
