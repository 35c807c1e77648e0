/** Spring Boot's auto-configuration for satisfiers. Applications call nothing here. */
@NullMarked
package dev.satisfier.spring;

import org.jspecify.annotations.NullMarked;
