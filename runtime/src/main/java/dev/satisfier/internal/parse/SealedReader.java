package dev.satisfier.internal.parse;

import dev.satisfier.internal.value.MapLookup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads input into the record that it names. */
final class SealedReader extends ValueReader {
  private final ParseTarget type;
  private final List<ValueDecoder> arguments;
  private final IgnoredKeys filter;

  /** What one place says about the tag, which comes before what the type says. */
  private final @Nullable MemberTag ownTag;

  private final Map<String, String> ownNames;
  private final @Nullable String ownDefault;

  // Asked for on first use, since a recursive type's members lead back to this reader.
  private volatile @Nullable Members members;

  SealedReader(ParseTarget type, List<ValueDecoder> arguments) {
    this(type, arguments, IgnoredKeys.NONE, null, Map.of(), null);
  }

  private SealedReader(
      ParseTarget type,
      List<ValueDecoder> arguments,
      IgnoredKeys filter,
      @Nullable MemberTag ownTag,
      Map<String, String> ownNames,
      @Nullable String ownDefault) {
    this.type = type;
    this.arguments = arguments;
    this.filter = filter;
    this.ownTag = ownTag;
    this.ownNames = ownNames;
    this.ownDefault = ownDefault;
  }

  /** {@code names} gives, for each further name, the usual name of its member. */
  ValueReader taggedBy(MemberTag tag, Map<String, String> names, @Nullable String defaultMember) {
    return new SealedReader(type, arguments, filter, tag, names, defaultMember);
  }

  @Override
  Object read(Object input, TreeParser parser) {
    Members known = members();
    TaggedInput tagged = input instanceof TaggedInput external ? external : known.tag.open(input);
    if (tagged == null) {
      parser.log().failWithRaw(known.tag.wrongForm(), input, mayHoldSecrets());
      return FAILED;
    }
    RecordReader record =
        tagged.name() instanceof String name
            ? known.byName.getOrDefault(name, known.otherwise)
            : tagged.name() == null || MapLookup.MISSING.equals(tagged.name())
                ? known.otherwise
                : null;
    return record != null ? tagged.readAs(record, parser) : tagged.refuse(known.names, parser);
  }

  @Override
  InputKind kind() {
    return members().tag.style() == MemberTag.Style.WRAPPER_ARRAY
        ? InputKind.LIST
        : InputKind.OBJECT;
  }

  @Override
  boolean mayHoldSecrets() {
    return type.mayHoldSecrets(arguments);
  }

  @Override
  ValueReader filteredBy(IgnoredKeys more) {
    return new SealedReader(type, arguments, filter.and(more), ownTag, ownNames, ownDefault);
  }

  MemberTag tag() {
    return members().tag;
  }

  Map<String, RecordReader> membersByName() {
    return members().byName;
  }

  private Members members() {
    Members known = members;
    if (known == null) {
      known = new Members(type.inputs(arguments));
      members = known;
    }
    return known;
  }

  private final class Members {
    final MemberTag tag;
    final List<String> names = new ArrayList<>(ownNames.keySet());
    final Map<String, RecordReader> byName = new HashMap<>();
    final @Nullable RecordReader otherwise;

    Members(TypeInputs inputs) {
      tag =
          ownTag != null
              ? ownTag
              : inputs.tag != null
                  ? inputs.tag
                  : new MemberTag(
                      MemberTag.Style.PROPERTY, Objects.requireNonNull(type.discriminator()));
      Map<String, RecordReader> usual = new HashMap<>();
      for (InputField member : inputs.fields) {
        RecordReader record = (RecordReader) member.decoder.reader().filteredBy(filter);
        usual.put(member.name, record);
        if (member.isIgnored) {
          continue;
        }
        byName.put(member.name, record);
        member.aliases.forEach(alias -> byName.putIfAbsent(alias, record));
        if (!ownNames.containsValue(member.name)) {
          names.add(member.name);
        }
      }
      ownNames.forEach((name, member) -> byName.put(name, usual.get(member)));
      otherwise = usual.get(ownTag != null ? ownDefault : inputs.defaultMember);
    }
  }
}
