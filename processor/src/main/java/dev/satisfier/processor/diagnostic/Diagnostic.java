package dev.satisfier.processor.diagnostic;

import dev.satisfier.processor.model.SourceSite;

/** A compile error or warning. */
public record Diagnostic(Tag tag, SourceSite site, String text) {
  /** Returns the text as the compiler prints it, after the tag. */
  public String message() {
    return "[" + tag.text() + "] " + text;
  }

  /** Returns this diagnostic with a further remedy. */
  public Diagnostic plus(String advice) {
    return new Diagnostic(tag, site, text + advice);
  }

  /** Returns this diagnostic at another place. */
  public Diagnostic movedTo(SourceSite other) {
    return new Diagnostic(tag, other, text);
  }
}
