package dev.satisfier.internal.parse;

import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.value.MapLookup;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Input with the name of a sealed interface's member taken out of it.
 *
 * @param name {@link MapLookup#MISSING} if the input gives none
 * @param isExternal whether the name stood beside the value, in the object around it
 */
record TaggedInput(
    MemberTag tag, @Nullable Object name, @Nullable Object content, boolean isExternal) {

  /** Reads the content as a record. Paths lead through a wrapper, as they do in the input. */
  Object readAs(RecordReader record, TreeParser parser) {
    if (tag.style() == MemberTag.Style.PROPERTY) {
      Object input = Objects.requireNonNull(content);
      return isExternal
          ? record.readUntagged(input, parser)
          : record.readObject((Map<?, ?>) input, tag.key(), parser);
    }
    FaultLog log = parser.log().open();
    if (tag.style() == MemberTag.Style.WRAPPER_ARRAY) {
      log.at(1);
    } else {
      log.at(String.valueOf(name));
    }
    ValueReader untagged =
        new ValueReader() {
          @Override
          Object read(Object input, TreeParser same) {
            return record.readUntagged(input, same);
          }
        };
    return new WrapperFrame(new ValueDecoder(untagged), content) {
      @Override
      Object wrap(@Nullable Object value) {
        log.close();
        return value == null ? ValueReader.NULL : value;
      }
    };
  }

  /** Reports that the name is none of these. */
  Object refuse(Collection<String> names, TreeParser parser) {
    FaultLog log = parser.log();
    if (!isExternal) {
      log.open();
    }
    switch (tag.style()) {
      case PROPERTY -> log.at(tag.key());
      case WRAPPER_OBJECT -> log.atKey(name);
      case WRAPPER_ARRAY -> log.at(0);
    }
    if (name == null || MapLookup.MISSING.equals(name)) {
      parser.refuseAbsent(name != null);
    } else {
      parser.refuse(RefusalReasons.notOneOf(name, names, log), name);
    }
    if (!isExternal) {
      log.close();
    }
    return ValueReader.FAILED;
  }
}
