package dev.satisfier.processor.diagnostic;

import dev.satisfier.processor.model.SourceSite;

/** A compile error or warning. */
public record Diagnostic(Tag tag, SourceSite site, String text, boolean isError) {
  public Diagnostic(Tag tag, SourceSite site, String text) {
    this(tag, site, text, !tag.isWarning());
  }

  /** Returns what is wrong, without the remedy. */
  public String problem() {
    return text.lines().findFirst().orElse("");
  }

  public Diagnostic asWarning() {
    return new Diagnostic(tag, site, text, false);
  }

  /** Returns the text as the compiler prints it, after the tag. */
  public String message() {
    return "[" + tag.text() + "] " + text;
  }

  /** Returns this diagnostic with a further remedy. */
  public Diagnostic plus(String advice) {
    return new Diagnostic(tag, site, text + advice, isError);
  }

  /** Returns this diagnostic at another place. */
  public Diagnostic movedTo(SourceSite other) {
    return new Diagnostic(tag, other, text, isError);
  }
}
