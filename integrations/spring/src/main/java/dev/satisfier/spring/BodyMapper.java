package dev.satisfier.spring;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What {@link UnboundBodies} needs to know of the application's mapper, of Jackson 2 or 3. */
interface BodyMapper {
  /** What {@link #treeOf} gives for input that is not JSON. */
  Object NOT_JSON = new Object();

  /** A record by which to ask a mapper what it makes of a missing number. */
  record Probe(int number) {}

  /** Returns the mapper of a message converter or a decoder, or null if that is not Jackson's. */
  static @Nullable BodyMapper of(@Nullable Object reader) {
    Object mapper = Naming.mapperOf(reader);
    BodyMapper found = Naming.HAS_JACKSON_3 ? Jackson3BodyMapper.of(mapper) : null;
    return found == null && Naming.HAS_JACKSON_2 ? Jackson2BodyMapper.of(mapper) : found;
  }

  /** Returns whether no setting changes where objects and lists stand, or how keys are matched. */
  boolean readsPlainly();

  /** Returns whether the application has neither a mix-in nor a deserializer for a type. */
  boolean readsByAnnotations(Class<?> type);

  boolean refusesUnknownKeys();

  Set<String> keysOf(Class<?> record);

  /** Returns maps and lists, or {@link #NOT_JSON}. It makes no class that the input names. */
  @Nullable Object treeOf(String json);

  /** Converts a node as binding would, and throws an unchecked exception if it cannot. */
  @Nullable Object convert(@Nullable Object node, Class<?> type);

  /** Returns whether a cause of a failure is this Jackson's complaint about the text. */
  boolean isAboutSyntax(Throwable cause);

  /** Returns whether a cause of a failure is any exception of this Jackson. */
  boolean threw(Throwable cause);
}
