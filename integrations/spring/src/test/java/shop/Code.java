package shop;

import dev.satisfier.annotation.StartsWith;

public record Code(@StartsWith("C-") String text) {
  public Code {
    CodeSatisfier.requireComponents(text);
  }
}
