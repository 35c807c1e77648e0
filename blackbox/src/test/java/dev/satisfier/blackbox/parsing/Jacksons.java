package dev.satisfier.blackbox.parsing;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import com.fasterxml.jackson.module.paramnames.ParameterNamesModule;
import java.io.IOException;
import java.time.DateTimeException;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.databind.json.JsonMapper;

/** The two versions of Jackson, with times as text and offsets left as they are. */
enum Jacksons {
  TWO,
  THREE;

  private static final ObjectMapper MAPPER_2 =
      new ObjectMapper()
          .registerModules(new JavaTimeModule(), new Jdk8Module(), new ParameterNamesModule())
          .disable(
              SerializationFeature.WRITE_DATES_AS_TIMESTAMPS,
              SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS)
          .disable(DeserializationFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE);
  private static final JsonMapper MAPPER_3 =
      JsonMapper.builder().disable(DateTimeFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE).build();

  /** Returns the package of this version's own annotations and classes. */
  String databind() {
    return this == TWO ? "com.fasterxml.jackson.databind" : "tools.jackson.databind";
  }

  /** Returns the value, or null if Jackson refuses the text. */
  <T> @Nullable T read(String json, Class<T> type) {
    try {
      return this == TWO ? MAPPER_2.readValue(json, type) : MAPPER_3.readValue(json, type);
    } catch (IOException | JacksonException | DateTimeException e) {
      return null;
    }
  }

  String write(Object value) throws IOException {
    return this == TWO ? MAPPER_2.writeValueAsString(value) : MAPPER_3.writeValueAsString(value);
  }
}
