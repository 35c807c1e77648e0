package dev.satisfier.processor.emit.check;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.satisfier.processor.emit.source.GeneratedFile;
import dev.satisfier.processor.emit.source.GeneratedNames;
import dev.satisfier.processor.emit.source.JavaTypes;
import dev.satisfier.processor.model.Content;
import dev.satisfier.processor.model.TypeShape;
import dev.satisfier.support.Argument;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * A place in a type, such as a component or its elements, with the names of what is generated for
 * it.
 */
public final class CheckedPlace {
  public final TypeShape shape;
  public final TypeName type;

  /** The variable that holds its value. */
  public final String variable;

  /** What the runtime calls it, such as "tags element". */
  public final String name;

  /** What its members are named after, such as "TagsElement". */
  public final String title;

  /** Whether it is inside a property, as an element is, and not the property itself. */
  final boolean isInner;

  /** Whether the rules of the type arguments are needed here or further in. */
  public final boolean usesArguments;

  /** Whether the type variables are spelt here or further in. */
  final boolean isGeneric;

  final boolean usesScope;

  private final GeneratedFile file;
  private final Map<String, String> members = new HashMap<>();
  private final IdentityHashMap<TypeShape, CheckedPlace> children = new IdentityHashMap<>(2);

  CheckedPlace(GeneratedFile file, TypeShape shape, String name, String variable) {
    this(file, shape, name, GeneratedNames.upper(name), variable, false);
  }

  private CheckedPlace(
      GeneratedFile file,
      TypeShape shape,
      String name,
      String title,
      String variable,
      boolean isInner) {
    this.file = file;
    this.shape = shape;
    this.type = JavaTypes.of(shape.type().name());
    this.name = name;
    this.title = title;
    this.variable = variable;
    this.isInner = isInner;
    List<TypeShape> all = shape.all().toList();
    this.usesArguments = all.stream().anyMatch(part -> part.content() instanceof Content.Parameter);
    this.isGeneric = all.stream().anyMatch(part -> part.type().name().mentionsVariable());
    this.usesScope = all.stream().anyMatch(CheckedPlace::needsScope);
  }

  private static boolean needsScope(TypeShape shape) {
    return shape.content() instanceof Content.Nested
        || shape.content() instanceof Content.Variants
        || shape.content() instanceof Content.Parameter
        || shape.usableConstraints().stream()
            .anyMatch(
                constraint ->
                    !constraint.groups().isEmpty()
                        || RuleConditions.needsScope(constraint.rule(), shape.type()));
  }

  /** Returns the place of a shape inside this one, in a role such as "element". */
  public CheckedPlace child(TypeShape inner, String role) {
    return children.computeIfAbsent(
        inner,
        unused -> {
          String usual = file.variable(role);
          String own =
              usual.equals(variable) ? file.variable("inner" + GeneratedNames.upper(role)) : usual;
          // A generic record has several places in one role.
          String numbered =
              role + (role.equals("argument") && !children.isEmpty() ? children.size() + 1 : "");
          return new CheckedPlace(
              file,
              inner,
              name + " " + numbered,
              title + GeneratedNames.upper(numbered),
              own,
              true);
        });
  }

  public CodeBlock value() {
    return CodeBlock.of("$N", variable);
  }

  /** Returns the name of this place's member of one kind, and has it written the first time. */
  String member(String prefix, String suffix, Consumer<String> writer) {
    String member = members.get(prefix + " " + suffix);
    if (member == null) {
      member = file.member(prefix + title + suffix);
      members.put(prefix + " " + suffix, member);
      writer.accept(member);
    }
    return member;
  }

  /**
   * Returns a member that is known by a key and has a name of its own, and has it written the first
   * time.
   */
  CodeBlock namedMember(String key, String wanted, Consumer<String> writer) {
    return CodeBlock.of(
        "$N",
        members.computeIfAbsent(
            key,
            unused -> {
              String member = file.member(wanted);
              writer.accept(member);
              return member;
            }));
  }

  /**
   * Starts a private static method that takes the value, and the type arguments' rules if needed.
   */
  MethodSpec.Builder method(String method) {
    MethodSpec.Builder builder =
        MethodSpec.methodBuilder(method)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .addParameter(type, variable);
    if (isGeneric) {
      builder.addTypeVariables(file.typeVariables());
    }
    if (usesArguments) {
      file.arguments().forEach(argument -> builder.addParameter(Argument.class, argument));
    }
    return builder;
  }

  /**
   * Returns a call of such a method. {@code fromOutside} says that the caller is not in {@code
   * Internal}.
   */
  CodeBlock call(String method, CodeBlock value, @Nullable CodeBlock last, boolean fromOutside) {
    CodeBlock.Builder call = CodeBlock.builder();
    if (isGeneric && file.isGeneric()) {
      call.add(file.own(file.internal(), method));
    } else if (fromOutside) {
      call.add("$T.$N", file.internal(), method);
    } else {
      call.add("$N", method);
    }
    call.add("($L", value);
    if (usesArguments) {
      file.arguments().forEach(argument -> call.add(",$W$N", argument));
    }
    if (last != null) {
      call.add(",$W$L", last);
    }
    return call.add(")").build();
  }
}
