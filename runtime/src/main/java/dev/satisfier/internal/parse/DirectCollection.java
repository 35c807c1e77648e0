package dev.satisfier.internal.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a list into a collection. */
final class DirectCollection extends DirectReader {
  private static final int MAX_GUESS = 16;

  private final CollectionReader reader;
  private final DirectReader element;

  DirectCollection(
      ValueDecoder decoder, boolean isTested, CollectionReader reader, DirectReader element) {
    super(decoder, isTested);
    this.reader = reader;
    this.element = element;
  }

  @Override
  Object readUsual(DirectParse parse, int first) {
    if (first != '[') {
      return UNUSUAL;
    }
    List<@Nullable Object> values = elements(element, parse);
    return reader.isSet()
        ? Objects.requireNonNull(parse.completed(reader.collect(values, parse.treeParser().log())))
        : reader.asList(values);
  }

  static List<@Nullable Object> elements(DirectReader element, DirectParse parse) {
    if (!parse.opens(']')) {
      return new ArrayList<>(0);
    }
    List<@Nullable Object> values = new ArrayList<>(Math.min(parse.lastListSize, MAX_GUESS));
    do {
      values.add(element.read(parse));
    } while (parse.goesOn(']'));
    parse.lastListSize = values.size();
    return values;
  }
}
