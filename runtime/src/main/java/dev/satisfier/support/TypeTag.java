package dev.satisfier.support;

import dev.satisfier.internal.parse.MemberTag;

/** Where input names the member of a sealed interface, as Jackson's {@code @JsonTypeInfo} says. */
public final class TypeTag {
  /** In the one key of an object around the value. */
  public static final TypeTag WRAPPER_OBJECT = new TypeTag(MemberTag.Style.WRAPPER_OBJECT, "");

  /** In the first element of a list, whose second is the value. */
  public static final TypeTag WRAPPER_ARRAY = new TypeTag(MemberTag.Style.WRAPPER_ARRAY, "");

  final MemberTag inner;

  private TypeTag(MemberTag.Style style, String key) {
    this.inner = new MemberTag(style, key);
  }

  /** Returns the tag that is a key of the value itself. */
  public static TypeTag property(String key) {
    return new TypeTag(MemberTag.Style.PROPERTY, key);
  }
}
