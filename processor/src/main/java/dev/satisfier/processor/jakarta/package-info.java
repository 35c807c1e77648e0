/** The built-in constraints of Jakarta Validation, with the meaning of Hibernate Validator. */
@NullMarked
package dev.satisfier.processor.jakarta;

import org.jspecify.annotations.NullMarked;
