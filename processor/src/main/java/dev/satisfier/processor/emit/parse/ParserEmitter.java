package dev.satisfier.processor.emit.parse;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.satisfier.processor.emit.check.CheckEmitters;
import dev.satisfier.processor.emit.check.CheckedPlace;
import dev.satisfier.processor.emit.source.GeneratedFile;
import dev.satisfier.processor.emit.source.StringLiterals;
import dev.satisfier.processor.model.Content;
import dev.satisfier.processor.model.InputName;
import dev.satisfier.processor.model.MemberTag;
import dev.satisfier.processor.model.Property;
import dev.satisfier.processor.model.TypeInput;
import dev.satisfier.processor.model.UserFunction;
import dev.satisfier.processor.model.Variant;
import dev.satisfier.support.Fields;
import dev.satisfier.support.KeyFilter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Writes where in the input each of a type's fields is found, and the call of its constructor.
 *
 * <pre>
 * protected void fields(Fields fields) {
 *   fields.addChecked("email", Decoders.of(String.class)).tested().key("e_mail");
 *   Decoder tagsElement = Decoders.of(String.class).checkedBy(this, "tags element");
 *   fields.add("tags", Decoders.collection(List.class, tagsElement)).tested();
 * }
 * </pre>
 */
public final class ParserEmitter {
  private final GeneratedFile file;
  private final CheckEmitters checks;
  private final TypeInput input;
  private final CodeBlock.Builder body = CodeBlock.builder();
  private final FunctionCalls functions;
  private final DecoderEmitter decoders;
  private final ReadEmitter reading;

  /** Takes whether the converters and creators that Jackson's annotations name are called. */
  public ParserEmitter(GeneratedFile file, CheckEmitters checks, boolean callsJacksonCode) {
    this.file = file;
    this.checks = checks;
    this.input = callsJacksonCode ? file.model.input() : file.model.input().withoutCreators();
    this.functions = new FunctionCalls(file);
    this.reading = new ReadEmitter(file, checks);
    this.decoders = new DecoderEmitter(file, checks, functions, body, callsJacksonCode);
  }

  public List<MethodSpec> methods() {
    Content.Variants members = file.model.members();
    List<MethodSpec> methods = new ArrayList<>(members != null ? ofSealed(members) : ofRecord());
    methods.add(
        0,
        GeneratedFile.hook("fields", TypeName.VOID)
            .addParameter(Fields.class, "fields")
            .addCode(body.build())
            .build());
    methods.addAll(functions.finish());
    return methods;
  }

  private List<MethodSpec> ofSealed(Content.Variants members) {
    MemberTag tag = Objects.requireNonNull(input.tag());
    for (Variant member : members.variants()) {
      body.addStatement(
          "fields.add($L,$W$L)$L$L$L",
          StringLiterals.of(member.key()),
          decoders.delegated(checks.whole(members), Objects.requireNonNull(member.nested())),
          aliases(member.name()),
          member.isSelectable() ? "" : ".ignored()",
          member.key().equals(tag.defaultMember()) ? ".asDefault()" : "");
    }
    if (tag.style() != MemberTag.Style.PROPERTY) {
      body.addStatement("fields.tag($L)", HintCalls.tag(tag));
    }
    return List.of(
        GeneratedFile.hook("discriminator", ClassName.get(String.class))
            .addStatement("return $L", StringLiterals.of(tag.key()))
            .build());
  }

  private List<MethodSpec> ofRecord() {
    List<Property> fields = input.fields(file.model.components());
    List<CheckedPlace> places = new ArrayList<>();
    for (Property field : fields) {
      CheckedPlace place =
          input.creator() == null
              ? checks.components.get(places.size())
              : checks.inputPlace(field.shape(), field.name());
      places.add(place);
      addField(field, place);
    }
    addSettings();
    List<MethodSpec> methods = new ArrayList<>();
    if (!input.ignoredKeys().isEmpty()) {
      methods.add(
          GeneratedFile.hook("keyFilter", ClassName.get(KeyFilter.class))
              .addStatement("return $L", HintCalls.filter(input.ignoredKeys()))
              .build());
    }
    if (isReadByComponents()) {
      methods.addAll(reading.methods());
    } else if (!input.delegatesObjects()) {
      methods.addAll(construct(places));
    }
    return methods;
  }

  private boolean isReadByComponents() {
    return input.creator() == null && !input.delegatesObjects() && !checks.components.isEmpty();
  }

  private void addSettings() {
    addIf(input.keepsKeys(), "keepKeys");
    addIf(input.ignoresCase(), "ignoreCase");
    addIf(input.isWrapper(), "readBare");
    addIf(input.creator() != null, "useCreator");
    UserFunction delegate = input.delegate();
    if (delegate != null) {
      body.addStatement(
          "fields.delegate($L,$W$L,$W$L)",
          decoders.withPresence(checks.inputPlace(delegate.source(), "delegate")),
          functions.of(delegate),
          input.delegatesObjects());
    }
    if (input.tag() != null) {
      body.addStatement(
          "fields.tag($L,$W$L)", HintCalls.tag(input.tag()), HintCalls.texts(input.names()));
    }
  }

  private void addIf(boolean wanted, String setting) {
    if (wanted) {
      body.addStatement("fields.$N()", setting);
    }
  }

  private void addField(Property property, CheckedPlace place) {
    Property.Input found = property.storedInput();
    boolean isChecked =
        input.creator() == null && found.isRead() && decoders.hasOwnCheck(place.shape);
    CodeBlock.Builder decoder =
        (found.isRead() ? decoders.withPresence(place) : decoders.ofUnset(place)).toBuilder();
    if (!found.filter().isEmpty()) {
      decoder.add("$Z.filteredBy($L)", HintCalls.filter(found.filter()));
    }
    CodeBlock.Builder field =
        CodeBlock.builder()
            .add(
                "fields.$L($S,$W$L)",
                isChecked ? "addChecked" : "add",
                property.name(),
                decoder.build());
    if (isReadByComponents() && found.isRead() && reading.tests(place)) {
      field.add("$Z.tested()");
    }
    if (found.name().isChosen() || !found.key().equals(property.name())) {
      field.add("$Z.key($L)", StringLiterals.of(found.key()));
    }
    field.add(aliases(found.name()));
    if (!found.jacksonName().equals(found.key())) {
      field.add("$Z.filteredAs($L)", StringLiterals.of(found.jacksonName()));
    }
    if (found.isIgnored()) {
      field.add("$Z.ignored()");
    }

    if (found.isRead()) {
      field.add(HintCalls.onField(place.shape));
    }
    if (found.fallback() != null) {
      field.add("$Z.orElse($L)", decoders.ofDefault(place, found.fallback().string("value")));
    }
    body.addStatement(field.build());
  }

  private static CodeBlock aliases(InputName name) {
    return name.aliases().isEmpty()
        ? CodeBlock.of("")
        : CodeBlock.of("$Z.aliases($L)", HintCalls.texts(name.aliases()));
  }

  // return Order.of((String) values[0], (int) values[1]);
  private List<MethodSpec> construct(List<CheckedPlace> places) {
    CodeBlock values =
        IntStream.range(0, places.size())
            .mapToObj(i -> file.cast(places.get(i).type, CodeBlock.of("values[$L]", i)))
            .collect(CodeBlock.joining(",$W"));
    TypeInput.Creator creator = input.creator();
    String factory = creator == null ? null : creator.factory();
    CodeBlock call =
        factory == null
            ? CodeBlock.of("new $T($L)", file.type(), values)
            : CodeBlock.of("$T.$N($L)", file.rawType(), factory, values);
    List<MethodSpec> methods =
        file.genericHook(
            creator == null ? "construct" : "create",
            file.withWildcards(),
            List.of(ParameterSpec.builder(Object[].class, "values").build()),
            CodeBlock.builder().addStatement("return $L", call).build());
    // Unlike a canonical constructor, a creator may declare exceptions.
    return creator == null
        ? methods
        : List.of(methods.get(0).toBuilder().addException(Exception.class).build());
  }
}
