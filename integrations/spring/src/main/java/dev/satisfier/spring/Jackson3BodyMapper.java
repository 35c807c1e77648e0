package dev.satisfier.spring;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.ObjectMapper;

/** The application's mapper, where that is of Jackson 3. */
record Jackson3BodyMapper(ObjectMapper mapper) implements BodyMapper {
  private static final ObjectMapper PLAIN = new ObjectMapper();

  static @Nullable BodyMapper of(@Nullable Object mapper) {
    return mapper instanceof ObjectMapper own ? new Jackson3BodyMapper(own) : null;
  }

  @Override
  public boolean readsPlainly() {
    DeserializationConfig config = mapper.deserializationConfig();
    return Stream.of(
                DeserializationFeature.UNWRAP_ROOT_VALUE,
                DeserializationFeature.UNWRAP_SINGLE_VALUE_ARRAYS,
                DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY,
                DeserializationFeature.ACCEPT_EMPTY_STRING_AS_NULL_OBJECT,
                DeserializationFeature.ACCEPT_EMPTY_ARRAY_AS_NULL_OBJECT)
            .noneMatch(config::isEnabled)
        && !config.isEnabled(MapperFeature.ACCEPT_CASE_INSENSITIVE_PROPERTIES)
        && config.isEnabled(MapperFeature.USE_ANNOTATIONS)
        && config.getDefaultTyper(mapper.constructType(Object.class)) == null
        && config.getProblemHandlers() == null
        && config.getDefaultNullHandling().nonDefaultValueNulls() == null
        && config.getDefaultNullHandling().nonDefaultContentNulls() == null;
  }

  @Override
  public boolean readsByAnnotations(Class<?> type) {
    DeserializationConfig config = mapper.deserializationConfig();
    try {
      Object deserializer =
          mapper
              ._deserializationContext()
              .findContextualValueDeserializer(mapper.constructType(type), null);
      return config.findMixInClassFor(type) == null
          && deserializer.getClass().getName().startsWith("tools.jackson.");
    } catch (JacksonException e) {
      return false;
    }
  }

  @Override
  public boolean refusesUnknownKeys() {
    return mapper.isEnabled(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
  }

  @Override
  public Set<String> keysOf(Class<?> record) {
    return Jackson3.read(mapper.deserializationConfig(), record).values().stream()
        .map(Naming.Name::text)
        .filter(Objects::nonNull)
        .collect(Collectors.toSet());
  }

  @Override
  public @Nullable Object treeOf(String json) {
    try {
      return plain(mapper.reader(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS).readTree(json));
    } catch (JacksonException | NumberFormatException e) {
      return NOT_JSON;
    }
  }

  private static @Nullable Object plain(JsonNode node) {
    if (node.isObject()) {
      Map<String, @Nullable Object> members = new LinkedHashMap<>();
      node.properties().forEach(member -> members.put(member.getKey(), plain(member.getValue())));
      return members;
    } else if (node.isArray()) {
      List<@Nullable Object> elements = new ArrayList<>();
      node.forEach(element -> elements.add(plain(element)));
      return elements;
    } else if (node.isNumber()) {
      return node.numberValue();
    }
    return node.isBoolean()
        ? (Object) node.booleanValue()
        : node.isString() ? node.stringValue() : null;
  }

  @Override
  public @Nullable Object convert(@Nullable Object node, Class<?> type) {
    // Converting the node itself would use the application's serializers too.
    JsonNode tree = PLAIN.valueToTree(node);
    return mapper.readerFor(type).readValue(tree);
  }

  @Override
  public boolean isAboutSyntax(Throwable cause) {
    return cause instanceof StreamReadException;
  }

  @Override
  public boolean threw(Throwable cause) {
    return cause instanceof JacksonException;
  }
}
