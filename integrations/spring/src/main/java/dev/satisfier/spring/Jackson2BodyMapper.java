package dev.satisfier.spring;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.exc.StreamReadException;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.deser.DefaultDeserializationContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The application's mapper, where that is of Jackson 2. */
record Jackson2BodyMapper(ObjectMapper mapper) implements BodyMapper {
  private static final ObjectMapper PLAIN = new ObjectMapper();

  static @Nullable BodyMapper of(@Nullable Object mapper) {
    return mapper instanceof ObjectMapper own ? new Jackson2BodyMapper(own) : null;
  }

  @Override
  public boolean readsPlainly() {
    DeserializationConfig config = mapper.getDeserializationConfig();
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
        && config.getDefaultSetterInfo().nonDefaultValueNulls() == null
        && config.getDefaultSetterInfo().nonDefaultContentNulls() == null;
  }

  @Override
  public boolean readsByAnnotations(Class<?> type) {
    DeserializationConfig config = mapper.getDeserializationConfig();
    try {
      Object deserializer =
          ((DefaultDeserializationContext) mapper.getDeserializationContext())
              .createDummyInstance(config)
              .findContextualValueDeserializer(mapper.constructType(type), null);
      return config.findMixInClassFor(type) == null
          && deserializer.getClass().getName().startsWith("com.fasterxml.jackson.");
    } catch (JsonMappingException e) {
      return false;
    }
  }

  @Override
  public boolean refusesUnknownKeys() {
    return mapper.isEnabled(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
  }

  @Override
  public Set<String> keysOf(Class<?> record) {
    return Jackson2.read(mapper.getDeserializationConfig(), record).values().stream()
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
    return node.isBoolean() ? (Object) node.booleanValue() : node.textValue();
  }

  @Override
  public @Nullable Object convert(@Nullable Object node, Class<?> type) {
    // Converting the node itself would use the application's serializers too.
    JsonNode tree = PLAIN.valueToTree(node);
    try {
      return mapper.readerFor(type).readValue(tree);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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
