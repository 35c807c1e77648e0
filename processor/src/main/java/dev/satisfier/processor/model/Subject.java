package dev.satisfier.processor.model;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.function.Function;

/** What a rule's code can refer to. */
public interface Subject {
  /** Returns the variable that holds the value. */
  CodeBlock value();

  /** Returns the {@code Scope} of the call, for a rule that says it uses one. */
  CodeBlock scope();

  /** Returns the {@code RecordType} of the record being checked. */
  CodeBlock owner();

  /** Returns a constant of the generated class, which is added the first time it is asked for. */
  CodeBlock constant(String role, TypeName type, CodeBlock initializer);

  /** Returns the name of a private method, whose members are added the first time. */
  String method(String role, Function<String, Members> members);

  /** A method with what it needs. */
  record Members(List<MethodSpec> methods, List<FieldSpec> fields) {}
}
