package dev.satisfier.processor.model;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a component, or a member of a sealed interface, goes by in parsed input.
 *
 * @param isChosen whether an annotation gives the key, so that no style changes it
 * @param areAliasesOurs whether the aliases come from {@code @Key}, and not from Jackson
 */
public record InputName(
    String key, boolean isChosen, List<String> aliases, boolean areAliasesOurs) {
  /** Returns the key and then the aliases. */
  public List<String> all() {
    return Stream.concat(Stream.of(key), aliases.stream()).distinct().toList();
  }
}
