package dev.satisfier.processor.model;

/** A compile error or warning: what is wrong, and what to write instead. */
public record Problem(Tag tag, Site site, String wrong, String instead) {
  public String message() {
    return tag.message(wrong, instead);
  }
}
