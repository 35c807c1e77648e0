package dev.satisfier.jakarta;

import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.ConstraintValidatorContext.ConstraintViolationBuilder;
import jakarta.validation.ConstraintValidatorContext.ConstraintViolationBuilder.ContainerElementNodeBuilderCustomizableContext;
import jakarta.validation.ConstraintValidatorContext.ConstraintViolationBuilder.ContainerElementNodeBuilderDefinedContext;
import jakarta.validation.ConstraintValidatorContext.ConstraintViolationBuilder.ContainerElementNodeContextBuilder;
import jakarta.validation.ConstraintValidatorContext.ConstraintViolationBuilder.LeafNodeBuilderCustomizableContext;
import jakarta.validation.ConstraintValidatorContext.ConstraintViolationBuilder.LeafNodeBuilderDefinedContext;
import jakarta.validation.ConstraintValidatorContext.ConstraintViolationBuilder.LeafNodeContextBuilder;
import jakarta.validation.ConstraintValidatorContext.ConstraintViolationBuilder.NodeBuilderCustomizableContext;
import jakarta.validation.ConstraintValidatorContext.ConstraintViolationBuilder.NodeBuilderDefinedContext;
import jakarta.validation.ConstraintValidatorContext.ConstraintViolationBuilder.NodeContextBuilder;
import jakarta.validation.ValidationException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds one violation's path. Jakarta has an interface for each state of this one builder. */
final class ViolationBuilder
    implements ConstraintViolationBuilder,
        NodeBuilderDefinedContext,
        NodeBuilderCustomizableContext,
        NodeContextBuilder,
        LeafNodeBuilderDefinedContext,
        LeafNodeBuilderCustomizableContext,
        LeafNodeContextBuilder,
        ContainerElementNodeBuilderDefinedContext,
        ContainerElementNodeBuilderCustomizableContext,
        ContainerElementNodeContextBuilder {
  private final Violations context;
  private final String text;
  private final List<Object> path = new ArrayList<>();

  /** Where the last node starts. Its index or key is that of the container before it. */
  private int lastNode;

  ViolationBuilder(Violations context, String text) {
    this.context = context;
    this.text = text;
  }

  @Override
  @SuppressWarnings("deprecation") // It is still a part of the interfaces.
  public ViolationBuilder addNode(@Nullable String name) {
    return addPropertyNode(name);
  }

  @Override
  public ViolationBuilder addPropertyNode(@Nullable String name) {
    lastNode = path.size();
    if (name != null && !name.isEmpty()) {
      path.add(name);
    }
    return this;
  }

  @Override
  public ViolationBuilder addBeanNode() {
    return addPropertyNode(null);
  }

  @Override
  public ViolationBuilder addContainerElementNode(
      String name, Class<?> container, Integer typeArgument) {
    return addPropertyNode(null);
  }

  @Override
  public ViolationBuilder addParameterNode(int index) {
    throw new ValidationException(
        "Only a constraint across a method's parameters can name one of them.");
  }

  @Override
  public ViolationBuilder inIterable() {
    return this;
  }

  @Override
  public ViolationBuilder inContainer(Class<?> container, Integer typeArgument) {
    return this;
  }

  @Override
  public ViolationBuilder atKey(@Nullable Object key) {
    path.add(lastNode, String.valueOf(key));
    return this;
  }

  @Override
  public ViolationBuilder atIndex(@Nullable Integer index) {
    if (index != null && index >= 0) {
      path.add(lastNode, index);
    }
    return this;
  }

  @Override
  public ConstraintValidatorContext addConstraintViolation() {
    context.add(new Violations.Violation(text, List.copyOf(path)));
    return context;
  }
}
