package dev.satisfier.processor.model;

import java.util.List;

/**
 * What a type holds in places that the runtime cannot look into, and so must print with care.
 *
 * @param satisfiers those of the records that its components name, in whatever container
 * @param enclosingClasses the classes that can hold a secret, or a type argument
 * @param holdSecret whether one of those can hold a secret whatever the type arguments are
 */
public record OpaqueParts(
    List<ClassRef> satisfiers, List<ClassRef> enclosingClasses, boolean holdSecret) {}
