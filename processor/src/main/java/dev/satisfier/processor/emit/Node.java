package dev.satisfier.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.satisfier.processor.model.Constraint;
import dev.satisfier.processor.model.Inside;
import dev.satisfier.processor.model.Shape;
import dev.satisfier.processor.model.Subject;
import dev.satisfier.support.Argument;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** A place in a type, with the names of what is generated for it. */
final class Node {
  final Shape shape;

  /** What its members are named after, such as "TagsElement". */
  final String title;

  /** The variable that holds its value. */
  final String variable;

  /** Whether it is inside a component, as an element is, and not the component itself. */
  final boolean isInner;

  private final Unit unit;
  private final Map<String, String> members = new HashMap<>();
  private final IdentityHashMap<Shape, Node> children = new IdentityHashMap<>();
  private final Map<String, String> constants = new HashMap<>();

  Node(Unit unit, Shape shape, String title, String variable) {
    this(unit, shape, title, variable, false);
  }

  private Node(Unit unit, Shape shape, String title, String variable, boolean isInner) {
    this.isInner = isInner;
    this.unit = unit;
    this.shape = shape;
    this.title = title;
    this.variable = variable;
  }

  /** Returns the node of a shape inside this one, in a role such as "element". */
  Node child(Shape inner, String role) {
    return children.computeIfAbsent(
        inner,
        unused -> {
          String name = unit.variable(role);
          return new Node(
              unit,
              inner,
              title + Unit.upper(role),
              name.equals(variable) ? unit.variable("inner" + Unit.upper(role)) : name,
              true);
        });
  }

  /** Returns the name of this node's member of one kind, and has it written the first time. */
  String member(String prefix, String suffix, Consumer<String> writer) {
    String name = members.get(prefix + suffix);
    if (name == null) {
      name = unit.member(prefix + title + suffix);
      members.put(prefix + suffix, name);
      writer.accept(name);
    }
    return name;
  }

  /** Returns whether the rules of the record's type arguments are needed here or further in. */
  boolean usesArguments() {
    return shape.all().anyMatch(part -> part.inside() instanceof Inside.Parameter);
  }

  /** Returns whether the record's type variables are spelt here or further in. */
  boolean isGeneric() {
    return shape.all().anyMatch(part -> part.type().mentionsVariable());
  }

  boolean usesScope() {
    return shape
        .all()
        .anyMatch(
            part ->
                part.inside() instanceof Inside.Nested
                    || part.inside() instanceof Inside.Variants
                    || part.inside() instanceof Inside.Parameter
                    || part.valid().stream()
                        .anyMatch(
                            constraint ->
                                constraint.rule().usesScope() || !constraint.groups().isEmpty()));
  }

  /**
   * Starts a private static method that takes the value, and the type arguments' rules if needed.
   */
  MethodSpec.Builder method(String name) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .addParameter(shape.type().name(), variable);
    if (isGeneric()) {
      method.addTypeVariables(unit.typeVariables());
    }
    if (usesArguments()) {
      unit.arguments().forEach(argument -> method.addParameter(Argument.class, argument));
    }
    return method;
  }

  /** Returns a call of such a method. */
  CodeBlock call(String name, CodeBlock value, @Nullable CodeBlock last) {
    List<CodeBlock> arguments = new ArrayList<>(List.of(value));
    if (usesArguments()) {
      unit.arguments().forEach(argument -> arguments.add(CodeBlock.of("$N", argument)));
    }
    if (last != null) {
      arguments.add(last);
    }
    return CodeBlock.of(
        "$L($L)",
        isGeneric() ? unit.own(unit.internal(), name) : name,
        CodeBlock.join(arguments, ", "));
  }

  CodeBlock value() {
    return CodeBlock.of("$N", variable);
  }

  /** Returns what a constraint's code refers to, in a method that gets its scope as given. */
  Subject subject(Constraint constraint, CodeBlock scope) {
    int position = shape.constraints().indexOf(constraint);
    return new Subject() {
      @Override
      public CodeBlock value() {
        return Node.this.value();
      }

      @Override
      public CodeBlock scope() {
        return scope;
      }

      @Override
      public CodeBlock owner() {
        return CodeBlock.of("TYPE");
      }

      @Override
      public CodeBlock constant(String role, TypeName type, CodeBlock initializer) {
        return CodeBlock.of(
            "$N",
            constants.computeIfAbsent(
                position + role, unused -> Node.this.constant(role, type, initializer)));
      }

      @Override
      public String method(String role, Function<String, Members> writer) {
        return constants.computeIfAbsent(
            position + role,
            unused -> {
              // The writer derives further names from this one, so a number keeps repeats apart.
              String name =
                  unit.member(Unit.lower(title) + role + (position == 0 ? "" : position + 1));
              Members written = writer.apply(name);
              unit.methods.addAll(written.methods());
              unit.fields.addAll(written.fields());
              return name;
            });
      }
    };
  }

  String constant(String role, TypeName type, CodeBlock initializer) {
    String name = unit.member(Unit.shout(title) + "_" + role);
    unit.fields.add(
        FieldSpec.builder(type, name, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .initializer(initializer)
            .build());
    return name;
  }
}
