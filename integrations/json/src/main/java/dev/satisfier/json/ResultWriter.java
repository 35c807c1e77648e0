package dev.satisfier.json;

import dev.satisfier.Mismatch;
import dev.satisfier.Result;
import dev.satisfier.SourcePosition;
import java.io.StringWriter;
import java.util.function.Function;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** Writes a result without its values. */
final class ResultWriter {
  private static final JsonFactory FACTORY = new JsonFactory();

  private ResultWriter() {}

  static String write(Result result, Function<Mismatch, String> message) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(ObjectWriteContext.empty(), text)) {
      json.writeStartObject();
      json.writeBooleanProperty("ok", result.ok());
      json.writeBooleanProperty("truncated", result.truncated());
      json.writeArrayPropertyStart("mismatches");
      for (Mismatch mismatch : result.mismatches()) {
        json.writeStartObject();
        json.writeStringProperty("pointer", mismatch.path().toJsonPointer());
        // A pointer alone cannot tell a key from its value.
        if (mismatch.path().isKey()) {
          json.writeBooleanProperty("key", true);
        }
        json.writeStringProperty("code", mismatch.code());
        json.writeStringProperty("message", message.apply(mismatch));
        SourcePosition position = mismatch.position().orElse(null);
        if (position != null) {
          json.writeNumberProperty("line", position.line());
          json.writeNumberProperty("column", position.column());
        }
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    return text.toString();
  }
}
