package dev.satisfier.internal.parse;

import dev.satisfier.annotation.KeyStyle;
import dev.satisfier.internal.message.Reason;
import dev.satisfier.internal.report.FaultLog;
import dev.satisfier.internal.value.MapLookup;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Picks the way in which a node becomes a record: by its keys, as a bare value, or by a delegate.
 */
final class RecordReader extends ValueReader {
  private static final int STYLES = KeyStyle.values().length;

  final ParseTarget type;
  private final List<ValueDecoder> arguments;
  private final KeySettings settings;

  // Made on first use, since a recursive record's fields lead back to this reader.
  private final AtomicReferenceArray<@Nullable RecordLayout> layouts =
      new AtomicReferenceArray<>(STYLES);

  RecordReader(ParseTarget type, List<ValueDecoder> arguments, KeySettings settings) {
    this.type = type;
    this.arguments = arguments;
    this.settings = settings;
  }

  RecordReader with(UnaryOperator<KeySettings> change) {
    return new RecordReader(type, arguments, change.apply(settings));
  }

  @Override
  boolean mayHoldSecrets() {
    return type.mayHoldSecrets(arguments);
  }

  @Override
  ValueReader filteredBy(IgnoredKeys more) {
    return more.equals(IgnoredKeys.NONE) ? this : with(usual -> usual.filteredBy(more));
  }

  @Override
  InputKind kind() {
    TypeInputs inputs = layout(KeyStyle.AS_DECLARED).inputs;
    if (inputs.delegate != null) {
      return inputs.delegate.reader().kind();
    }
    return inputs.isWrapper ? inputs.fields.get(0).decoder.reader().kind() : InputKind.OBJECT;
  }

  @Override
  Object read(Object input, TreeParser parser) {
    RecordLayout layout = layout(parser.keyStyle());
    return layout.isPlain && input instanceof Map<?, ?> map
        ? open(layout, map, null, parser)
        : readInAnyForm(layout, input, parser);
  }

  private Object readInAnyForm(RecordLayout layout, Object input, TreeParser parser) {
    MemberTag tag = settings.isUnwrapped() ? null : layout.inputs.tag;
    TaggedInput tagged = tag == null ? null : tag.open(input);
    if (tagged == null) {
      return readUntagged(input, parser);
    }
    // Jackson names the member even where only one record can stand.
    boolean isProperty = tagged.tag().style() == MemberTag.Style.PROPERTY;
    if (isProperty
        ? layout.knows(tagged.tag().key()) || MapLookup.MISSING.equals(tagged.name())
        : layout.knows(tagged.name())) {
      return readUntagged(input, parser);
    } else if (tagged.name() instanceof String name && layout.inputs.names.contains(name)) {
      return tagged.readAs(this, parser);
    }
    return isProperty
        ? tagged.refuse(layout.inputs.names.subList(0, 1), parser)
        : readUntagged(input, parser);
  }

  Object readUntagged(Object input, TreeParser parser) {
    RecordLayout layout = layout(parser.keyStyle());
    TypeInputs inputs = layout.inputs;
    if (inputs.delegate != null && !(inputs.delegatesOnlyBareValues && input instanceof Map)) {
      return parser.descend()
          ? new DelegateFrame(this, inputs.delegate, input, parser)
          : refuse(Reason.TOO_DEEP, input, parser);
    } else if (inputs.isWrapper) {
      return parser.descend()
          ? new BareValueFrame(layout, input, parser)
          : refuse(Reason.TOO_DEEP, input, parser);
    }
    return input instanceof Map<?, ?> map
        ? readObject(map, null, parser)
        : refuse(Reason.type("object"), input, parser);
  }

  /** Reads a map in which {@code discriminator} is not an unknown key. */
  Object readObject(Map<?, ?> input, @Nullable String discriminator, TreeParser parser) {
    RecordLayout layout = layout(parser.keyStyle());
    if (discriminator != null
        && layout.inputs.delegate != null
        && !layout.inputs.delegatesOnlyBareValues) {
      Map<?, ?> rest = new LinkedHashMap<>(input);
      rest.remove(discriminator);
      return readUntagged(rest, parser);
    }
    return open(layout, input, discriminator, parser);
  }

  private Object open(
      RecordLayout layout, Map<?, ?> input, @Nullable String discriminator, TreeParser parser) {
    parser.showKeys(layout);
    // A node that is shared along many paths is read once.
    Object made = layout.isRecursive ? parser.madeBy(this).get(input) : null;
    if (made != null) {
      return made;
    }
    return parser.descend()
        ? new ObjectFrame(layout, input, discriminator, parser)
        : refuse(Reason.TOO_DEEP, input, parser);
  }

  Object refuse(Reason reason, Object input, TreeParser parser) {
    fail(reason, input, parser.log());
    return FAILED;
  }

  void fail(Reason reason, @Nullable Object input, FaultLog log) {
    // A secret of one record may have been put under another by mistake.
    log.failWithRaw(reason, input, mayHoldSecrets() || log.catalog().hasSensitive());
  }

  @SuppressWarnings("EnumOrdinal") // The layouts are kept in an array that threads share.
  RecordLayout layout(KeyStyle style) {
    RecordLayout known = layouts.get(style.ordinal());
    if (known == null) {
      known = new RecordLayout(this, type.inputs(arguments), settings, style);
      layouts.set(style.ordinal(), known);
    }
    return known;
  }
}
