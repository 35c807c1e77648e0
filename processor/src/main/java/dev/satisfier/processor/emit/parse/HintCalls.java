package dev.satisfier.processor.emit.parse;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.satisfier.processor.emit.source.StringLiterals;
import dev.satisfier.processor.model.IgnoredKeys;
import dev.satisfier.processor.model.MemberTag;
import dev.satisfier.processor.model.ParseHint;
import dev.satisfier.processor.model.TypeShape;
import dev.satisfier.support.EnumKeys;
import dev.satisfier.support.KeyFilter;
import dev.satisfier.support.TimeFormat;
import dev.satisfier.support.TypeTag;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes each {@link ParseHint} as the call that tells the runtime of it. */
final class HintCalls {
  private HintCalls() {}

  // .trimmed().refusingNull()
  static CodeBlock onDecoder(TypeShape shape) {
    CodeBlock.Builder calls = CodeBlock.builder();
    ParseHint.Tagged tagged = shape.hint(ParseHint.Tagged.class);
    // This changes the reader of a sealed interface, which the others wrap.
    if (tagged != null) {
      String member = tagged.tag().defaultMember();
      calls.add("$Z.taggedBy($L,$W$L", tag(tagged.tag()), textOrNull(member));
      calls.add(
          tagged.names().isEmpty()
              ? CodeBlock.of(")")
              : CodeBlock.of(",$W$L)", pairs(tagged.names())));
    }

    addIf(shape, ParseHint.Flag.QUOTED, "orText", calls);
    addIf(shape, ParseHint.Flag.BIT, "orBit", calls);
    addIf(shape, ParseHint.Flag.SINGLE, "orSingle", calls);
    addIf(shape, ParseHint.Flag.TRIMMED, "trimmed", calls);
    addIf(shape, ParseHint.Flag.REFUSES_NULL, "refusingNull", calls);
    addIf(shape, ParseHint.Flag.SKIPS_NULL, "skippingNull", calls);
    ParseHint.NullAs nullAs = shape.hint(ParseHint.NullAs.class);
    if (nullAs != null) {
      calls.add("$Z.nullAs($L)", tree(nullAs.tree()));
    }
    return calls.build();
  }

  // .needingKey().unwrapped("geo_", "")
  static CodeBlock onField(TypeShape shape) {
    CodeBlock.Builder calls = CodeBlock.builder();
    addIf(shape, ParseHint.Flag.NEEDS_KEY, "needingKey", calls);
    addIf(shape, ParseHint.Flag.EXPECTED, "expected", calls);
    addIf(shape, ParseHint.Flag.OTHER_KEYS, "takingOtherKeys", calls);
    for (ParseHint hint : shape.hints()) {
      if (hint instanceof ParseHint.Unwrapped unwrapped) {
        calls.add("$Z.unwrapped($L)", texts(List.of(unwrapped.prefix(), unwrapped.suffix())));
      } else if (hint instanceof ParseHint.TaggedBeside beside) {
        calls.add("$Z.taggedBy($L)", StringLiterals.of(beside.key()));
      }
    }
    return calls.build();
  }

  private static void addIf(
      TypeShape shape, ParseHint.Flag flag, String method, CodeBlock.Builder calls) {
    addIf(shape.has(flag), method, calls);
  }

  private static void addIf(boolean wanted, String method, CodeBlock.Builder calls) {
    if (wanted) {
      calls.add("$Z.$N()", method);
    }
  }

  // new TimeFormat().pattern("dd.MM.yyyy")
  static CodeBlock format(ParseHint.Time time) {
    CodeBlock.Builder calls = CodeBlock.builder().add("new $T()", TimeFormat.class);
    addText("pattern", time.pattern(), calls);
    addText("locale", time.locale(), calls);
    addText("zone", time.zone(), calls);
    addIf(time.ignoresCase(), "ignoringCase", calls);
    addIf(time.takesNumbers(), "orNumbers", calls);
    addIf(time.countsMillis(), "inMillis", calls);
    return calls.build();
  }

  private static void addText(String method, String text, CodeBlock.Builder calls) {
    if (!text.isEmpty()) {
      calls.add("$Z.$N($L)", method, StringLiterals.of(text));
    }
  }

  // EnumKeys.of(State.values(), fields.function("code()")).keys("DONE", "done")
  static CodeBlock keys(TypeName type, ParseHint.Constants constants, FunctionCalls functions) {
    CodeBlock.Builder calls = CodeBlock.builder().add("$T.of($T.values()", EnumKeys.class, type);
    if (constants.keySource() != null) {
      calls.add(",$W$L", functions.ofMember(type, constants.keySource()));
    }
    calls.add(")");
    if (!constants.keys().isEmpty()) {
      calls.add("$Z.keys($L)", pairs(constants.keys()));
    }
    if (!constants.aliases().isEmpty()) {
      calls.add("$Z.aliases($L)", pairs(constants.aliases()));
    }
    addIf(constants.takesOrdinals(), "orOrdinals", calls);
    addIf(constants.ignoresCase(), "ignoringCase", calls);
    if (constants.takesUnknown()) {
      calls.add("$Z.otherwise($L)", textOrNull(constants.unknown()));
    }
    return calls.build();
  }

  // TypeTag.property("kind")
  static CodeBlock tag(MemberTag tag) {
    return tag.style() == MemberTag.Style.PROPERTY
        ? CodeBlock.of("$T.property($L)", TypeTag.class, StringLiterals.of(tag.key()))
        : CodeBlock.of("$T.$N", TypeTag.class, tag.style().name());
  }

  // KeyFilter.NONE.ignoring("role").ignoringUnknown()
  static CodeBlock filter(IgnoredKeys keys) {
    CodeBlock.Builder filter = CodeBlock.builder().add("$T.NONE", KeyFilter.class);
    if (!keys.named().isEmpty()) {
      filter.add(".ignoring($L)", texts(keys.named()));
    }
    if (keys.allBut() != null) {
      filter.add(".including($L)", texts(keys.allBut()));
    }
    return filter.add(keys.unknown() ? ".ignoringUnknown()" : "").build();
  }

  /** Writes a text, a number, a boolean, or an empty list or map. */
  static CodeBlock tree(Object tree) {
    if (tree instanceof List || tree instanceof Map) {
      return CodeBlock.of("$T.of()", tree instanceof List ? List.class : Map.class);
    }
    return tree instanceof String text ? StringLiterals.of(text) : CodeBlock.of("$L", tree);
  }

  static CodeBlock texts(List<String> texts) {
    return texts.stream().map(StringLiterals::of).collect(CodeBlock.joining(",$W"));
  }

  private static CodeBlock pairs(Map<String, String> pairs) {
    return texts(
        pairs.entrySet().stream()
            .flatMap(pair -> Stream.of(pair.getKey(), pair.getValue()))
            .toList());
  }

  private static CodeBlock textOrNull(@Nullable String text) {
    return text == null ? CodeBlock.of("null") : StringLiterals.of(text);
  }
}
