package dev.satisfier.sample.orders;

import dev.satisfier.annotation.Length;
import dev.satisfier.annotation.StartsWith;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** A stock-keeping unit. An annotation of one's own stands for the constraints on it. */
@StartsWith("SKU-")
@Length(max = 12)
@Target({ElementType.RECORD_COMPONENT, ElementType.TYPE_USE})
public @interface Sku {}
