package dev.satisfier.blackbox.shapes.random;

import java.util.List;

/**
 * The value of a record, before there is a class for it. Sequences are lists here, and maps,
 * optionals and scalars are themselves.
 */
record Instance(Declaration declaration, List<Object> values) {}
